#!/usr/bin/env bash
# Usage: debian-wasm-toolchain.sh FOLDER
#
# Debian 12 ships a current Rust compiler (rustc-web) and the standard library's source, but no wasm32
# build of it. This builds one into a private sysroot under FOLDER, once, and prints the folder to put
# first on PATH. setup.ts installs the packages that it needs.
set -euo pipefail

target=wasm32-unknown-unknown
version=$(/usr/bin/rustc --version | cut -d' ' -f2)
root="$1/$version"

if [ ! -e "$root/ready" ]; then
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[lib]\npath = "lib.rs"\n' >"$work/Cargo.toml"
  : >"$work/lib.rs"
  (cd "$work" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    /usr/bin/cargo build --release --target "$target" --target-dir target -Zbuild-std=std,panic_abort >&2)

  rm -rf "$root"
  mkdir -p "$root/bin" "$root/lib/rustlib/$target/lib"
  cp "$work/target/$target/release"/deps/lib*.{rlib,rmeta} "$root/lib/rustlib/$target/lib/"
  rm "$root/lib/rustlib/$target/lib"/libempty-*
  ln -s /usr/lib/rustlib/*-linux-gnu "$root/lib/rustlib/"
  for tool in rustc rustdoc; do
    printf '#!/bin/sh\nexec /usr/bin/%s --sysroot "%s" "$@"\n' "$tool" "$root" >"$root/bin/$tool"
    chmod +x "$root/bin/$tool"
  done
  printf '#!/bin/sh\nSYSROOT="%s" exec /usr/bin/cargo-clippy "$@"\n' "$root" >"$root/bin/cargo-clippy"
  chmod +x "$root/bin/cargo-clippy"
  ln -s /usr/bin/{cargo,cargo-fmt,rustfmt} "$root/bin/"
  ln -s /usr/bin/wasm-ld-22 "$root/bin/rust-lld"
  touch "$root/ready"
fi

echo "$root/bin"
