#!/usr/bin/env bash
# Builds the archives of `make dist`. Arguments: the version, and the linker's flags.
set -euo pipefail
version=${1:-unknown}
rm -rf dist
for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
	system=${target%/*} name=colorbench-$version-${target/\//-}
	mkdir -p "dist/$name"
	GOOS=$system GOARCH=${target#*/} go build -trimpath -ldflags "$2" -o "dist/$name/" ./cmd/colorbench
	cp -r README.md docs examples "dist/$name/"
	cp instances/internal/maps/LICENSE "dist/$name/LICENSE-maps"
	mkdir -p "dist/$name/results/reference/plots"
	cp results/reference/plots/table1-model-fit.svg "dist/$name/results/reference/plots/" # the README shows it
	if [[ $system == windows ]]; then
		(cd dist && zip -qr "$name.zip" "$name")
	else
		tar -C dist -czf "dist/$name.tar.gz" "$name"
	fi
	rm -r "dist/$name"
done
cd dist
if command -v sha256sum >/dev/null; then sha256sum colorbench-*; else shasum -a 256 colorbench-*; fi | tee SHA256SUMS
