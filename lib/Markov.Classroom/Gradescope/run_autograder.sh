#!/usr/bin/env bash
# Gradescope copies this file to /autograder and runs it for each submission.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
grader=$root/source/grader

# Where the container allows no sandbox, the student's code runs as "nobody", who may read the libraries and nothing that gives an answer.
mkdir -p "$root/results"
chmod a+rx "$root/source" "$grader"
chmod a+r "$grader"/*
chmod go-rwx "$root/source/assignment" "$root/results" "$grader"/Markov.{Exercises,Classroom}.dll
find "$root" -maxdepth 1 -name submission_metadata.json -exec chmod go-rwx {} +

export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 DOTNET_gcConcurrent=0 DOTNET_GCgen0size=400000 DOTNET_TieredPGO=0
exec dotnet "$grader/Markov.Cli.dll" autograde "$root"
