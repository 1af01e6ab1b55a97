#!/usr/bin/env bash
# Completion for bash. Commands and flags are taken from the program's own help, so they are always its own.
_mastori() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=""
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --lang) choices="en tr" ;;
    --model) choices="shell frame" ;;
    *)
      if [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[@]:1:COMP_CWORD>1}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]+')
      elif ((COMP_CWORD == 1)); then
        choices=$("$1" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p')
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _mastori mastori
