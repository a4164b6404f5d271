#!/bin/sh
show() { for each; do echo "<$each>"; done; }
parse() {
  while getopts 'p:v' option; do
    case $option in p) echo "port $OPTARG" ;; v) echo verbose ;; *) return 2 ;; esac
  done
  shift $((OPTIND - 1))
  show "$@"
}
parse -v -p 81 "a b" c
command="printf %s-%s\n"
$command x y
set -- "$@" one "two three"
show "$@" "$*"
