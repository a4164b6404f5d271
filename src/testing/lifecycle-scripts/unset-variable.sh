#!/bin/sh
set -u
echo "${wizard_absent:-default}"
(echo "$wizard_absent") || echo "subshell failed"
echo done
