#!/usr/bin/env bash
# Gradescope runs this once, with a network, to build the autograder's image. The grader needs only the .NET runtime.
set -euo pipefail
if ! dotnet --list-runtimes 2>/dev/null | grep -q '^Microsoft.NETCore.App 10\.'; then
  apt-get update
  apt-get install -y --no-install-recommends ca-certificates curl libstdc++6 openssl util-linux
  curl -fsSL https://dot.net/v1/dotnet-install.sh | bash -s -- --runtime dotnet --channel 10.0 --install-dir /opt/dotnet
  ln -sf /opt/dotnet/dotnet /usr/local/bin/dotnet
fi
