# Completion for bash: source this file. In zsh, first run "autoload -U bashcompinit; bashcompinit".
_annulus() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --formats) choices="html pdf docx latex json" ;;
    --figures) choices="svg pdf png" ;;
    --threads | --port) COMPREPLY=() && return ;;
    *)
      case $COMP_CWORD:${COMP_WORDS[1]}:$word in
        1:*) choices="build check init serve start --help --version --debug" ;;
        *:build:-*) choices="--out --formats --figures --threads --quiet --help --debug" ;;
        *:check:-*) choices="--update --junit --threads --quiet --help --debug" ;;
        *:init:-*) choices="--help --debug" ;;
        *:serve:-*) choices="--port --threads --quiet --help --debug" ;;
        *:start:-*) choices="--no-browser --help --debug" ;;
      esac
      ;;
  esac
  # Formats are joined by commas: keep those already typed, and complete the last.
  local typed=${word%"${word##*,}"}
  # shellcheck disable=SC2207
  COMPREPLY=($(compgen -P "$typed" -W "$choices" -- "${word##*,}"))
}
complete -o default -F _annulus annulus ./annulus
