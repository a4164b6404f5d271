#!/bin/sh
is_port() { case $1 in '' | *[!0-9]*) return 1 ;; esac; [ "$1" -ge 1024 ] && [ "$1" -le 65535 ]; }
for value in "$wizard_port" 80 8o80 ''; do is_port "$value" && echo "yes $value" || echo "no $value"; done
case $wizard_password in *\'*) echo quote ;; esac
case $wizard_password in *'$'*) echo dollar ;; esac
case $wizard_password in *\\*) echo backslash ;; esac
case "a*b" in "a*"c | 'a?'*) echo wrong ;; "a*"?) echo star ;; esac
case axb in "a*"*) echo wrong ;; *) echo literal ;; esac
prefix="a*"
case axb in "$prefix"*) echo wrong ;; *[!\ a-z]* | *[[:digit:]]*) echo wrong too ;; esac
echo "${prefix%\*}"
echo "$wizard_port" | grep -Eq '^[0-9]{4}$' && exit 9
