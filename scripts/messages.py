"""Checks the message catalogue against the sources: nothing is missing, unused, or short of a value."""

import re
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["base", "solver", "vessel", "rules", "hydro", "mesh", "analysis", "post", "cli"]
LITERAL = r'''(?:R"\((?:(?!\)").)*\)"|"(?:[^"\\\n]|\\.)*")'''
TOKEN = re.compile(rf"""//.*|'(?:[^'\\]|\\.)+'|(?P<text>{LITERAL}(?:\s*{LITERAL})*)|(?P<call>\w*)[(]|(?P<close>[)])""")
WORDED = {"say", "words"}
# Their English is put together first, and matched against the catalogue when it is printed.
MATCHED = {"InputError", "refuse", "warn", "ValidationError", "add_option", "add_flag", "add_flag_callback",
           "add_number", "footer", "description", "refuse_unsupported", "require_zero"}
FROM_THE_SYSTEM = {"No such file or directory", "Permission denied", "No space left on device"}
FIELD = re.compile(r"(?<!\{)\{[^{}]*\}")


def joined(literals: str) -> str:
    return "".join(part[3:-2] if part[0] == "R" else part[1:-1].replace('\\"', '"').replace("\\n", "\n")
                   for part in re.findall(LITERAL, literals))


def literals_in(file: Path) -> list[tuple[str, list[str]]]:
    """Each with the calls that it stands within."""
    found = []
    calls: list[str] = []
    for token in TOKEN.finditer(file.read_text()):
        if token["text"]:
            found.append((joined(token["text"]), calls.copy()))
        elif token["call"] is not None:
            calls.append(token["call"])
        elif token["close"]:
            calls.pop()
    return found


def pieces(text: str) -> list[str]:
    """The words round its values."""
    return [piece.strip() for piece in FIELD.split(text) if re.search("[a-z]{3}", piece)]


def is_missing(text: str, calls: list[str], catalogue: dict[str, str]) -> bool:
    if calls and calls[-1] in WORDED:
        return bool(pieces(text)) and text not in catalogue and not text.endswith(".pvd")
    if MATCHED.isdisjoint(calls) or " " not in text.strip():
        return False
    # A message may be put together from several literals.
    return not all(any(piece in english for english in catalogue) for piece in pieces(text))


def has_other_values(english: str, turkish: str, is_matched: bool) -> bool:
    own = FIELD.findall(turkish)
    return len(own) != len(FIELD.findall(english)) or (is_matched and any(":" in field for field in own))


def main() -> int:
    sections = tomllib.loads((ROOT / "post/resources/messages.toml").read_text())
    catalogue = {english: turkish for section in sections.values() for english, turkish in section.items()}
    prose = re.findall(r"\{\{#t\}\}(.*?)\{\{/t\}\}", (ROOT / "post/resources/report.html").read_text())
    literals = [each for folder in FOLDERS for file in sorted((ROOT / folder).rglob("*.?pp"))
                for each in literals_in(file)] + [(text, ["say"]) for text in prose]
    known = {text for text, _ in literals}
    fragments = {piece for text in known for piece in pieces(text) if " " in piece}
    faults = [f"missing: {text}" for text, calls in literals if is_missing(text, calls, catalogue)]
    for name, section in sections.items():
        for english, turkish in section.items():
            is_matched = name == "messages"
            is_used = english in known or name == "terms" or english in FROM_THE_SYSTEM
            if not is_used and not (is_matched and any(fragment in english for fragment in fragments)):
                faults.append(f"unused: {english}")
            if has_other_values(english, turkish, is_matched):
                faults.append(f"other values: {english}")
    print("\n".join(dict.fromkeys(faults)) or f"messages: all {len(catalogue)} are in both languages")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
