# shellcheck shell=bash
# Sourced by the other scripts. Each `need_…` uses what the machine has and installs what it lacks.
# LEXLAB_TOOLCHAIN=debian goes straight to Debian's Rust, for machines where rustup cannot download.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
NODE_VERSION=20
TRUNK_VERSION=0.21.14
# The same as the crate's in web/Cargo.toml.
WASM_BINDGEN_VERSION=0.2.129
WASM_TARGET=wasm32-unknown-unknown
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/lexlab/tools
export PATH="$PWD/scripts/bin:$PWD/node_modules/.bin:$TOOLS/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# Any value of NO_COLOR means "no colour", but Trunk stops at all except `true` and `false`.
if [[ -n ${NO_COLOR:-} ]]; then export NO_COLOR=true; else unset NO_COLOR; fi

say() { echo "lexlab: $*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  say "$@"
  exit 1
}

# is_at_least WANTED FOUND, for versions such as 1.95 and 1.96.1
is_at_least() {
  local wanted found
  IFS=. read -ra wanted <<<"$1.0"
  IFS=. read -ra found <<<"$2.0"
  ((found[0] > wanted[0] || (found[0] == wanted[0] && found[1] >= wanted[1])))
}

version_of() { "$1" --version 2>/dev/null | grep -Eo '[0-9]+\.[0-9]+' | head -n 1 || true; }

# apt_install WHAT PACKAGES..., where WHAT is for the reader of another system
apt_install() {
  local as_root=() advice="please install $1 (on Debian: apt-get install ${*:2}), and run this again"
  [[ $EUID == 0 ]] || as_root=(sudo)
  has apt-get && { [[ $EUID == 0 ]] || has sudo; } || fail "$advice"
  say "installing ${*:2} (about a minute)"
  # One broken source of packages fails the update, and need not stop the installation.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${@:2}" >/dev/null ||
    fail "$advice"
}

has_recent_rust() { is_at_least "$RUST_VERSION" "$(version_of rustc)"; }
has_wasm_target() { [[ -d $(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null) ]]; }
is_debian() { grep -qs '^ID=debian' /etc/os-release; }

need_rust() {
  local folder advice="please install Rust $RUST_VERSION or later with rustup (https://rustup.rs), then: rustup target add $WASM_TARGET"
  if [[ ${LEXLAB_TOOLCHAIN:-} != debian ]]; then
    has_recent_rust && has_wasm_target && return
    if has rustup; then
      has_recent_rust || fail "please update to Rust $RUST_VERSION or later: rustup update stable && rustup default stable"
      say "adding Rust's WebAssembly target"
      RUSTUP_MAX_RETRIES=1 rustup target add $WASM_TARGET && return
    fi
  fi
  # Only Debian packages a recent compiler as rustc-web. Ubuntu does not.
  is_debian && folder=$(scripts/debian-wasm-toolchain) || fail "$advice"
  export PATH="$folder:$PATH"
  has_recent_rust || fail "$advice"
  # Two compilers that share a folder rebuild each other's work.
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/debian}
}

need_rust_linters() {
  cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
  has rustup && rustup component add rustfmt clippy || fail "please install rustfmt and clippy"
}

# need_packages [FOLDER]
need_packages() {
  local folder=${1:-.}
  has npm && is_at_least $NODE_VERSION "$(version_of node)" ||
    fail "please install Node.js $NODE_VERSION or later, with npm (https://nodejs.org)"
  if [[ ! $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]]; then
    say "installing npm packages (under a minute)"
    # Quiet, since a benchmark's peer asks for a newer Node.js but runs only in the browser. The other flags
    # overrule NODE_ENV=production, and the settings that an npm which runs this script hands down.
    npm ci --prefix "$folder" --include=dev --include=optional --no-dry-run --no-global --ignore-scripts \
      --no-audit --no-fund --loglevel=error >&2
  fi
}

# need_cargo_tool BINARY VERSION MINUTES CARGO-INSTALL-ARGUMENTS...
need_cargo_tool() {
  [[ $("$1" --version 2>/dev/null) == *" $2"* ]] && return
  say "compiling $1 $2 (once, about $3 minutes on two cores)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false CFLAGS="${CFLAGS:-} $(libdeflate_flags)" \
    cargo install --quiet --locked --debug --force --root "$TOOLS" "${@:4}" ||
    fail "$1 did not compile. Please install $1 $2 another way, put it on PATH, and run this again"
}

# The libdeflate that Trunk locks names a target feature which GCC 16 has dropped, unless this is defined.
libdeflate_flags() {
  # shellcheck disable=SC2086 # CC may hold arguments.
  ${CC:-cc} -Werror -fsyntax-only -x c - <<<'__attribute__((target("no-evex512"))) void f(void) {}' &>/dev/null ||
    echo -D__EVEX512__
}

need_build_tools() {
  need_packages
  has cc || apt_install "a C compiler" build-essential
  need_rust
  need_cargo_tool wasm-bindgen $WASM_BINDGEN_VERSION 3 --bin wasm-bindgen wasm-bindgen-cli@$WASM_BINDGEN_VERSION
  need_cargo_tool trunk $TRUNK_VERSION 6 --no-default-features trunk@$TRUNK_VERSION
  # Trunk runs offline, so that it takes these tools and not downloads of its own.
  cargo fetch --quiet --locked
}

# Sets CHROMIUM to the browser's path, or leaves it empty for Playwright's own.
need_browser() {
  export CHROMIUM=${CHROMIUM:-$(command -v chromium chromium-browser google-chrome | head -n 1 || true)}
  if [[ -z $CHROMIUM ]] && is_debian; then
    apt_install Chromium chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
  fi
  [[ -n $CHROMIUM ]] || playwright install --with-deps chromium ||
    fail "please install Chromium or Chrome, and name it in CHROMIUM if it is not on PATH"
}

# Like need_browser, but prefers Chromium's build without windows, in which the tests take half the time.
# Playwright's own browser is that build too.
need_headless_browser() {
  if [[ -z ${CHROMIUM:-} ]] && is_debian && ! has chromium-headless-shell; then
    (apt_install "Chromium's headless shell" chromium-headless-shell fonts-dejavu-core) ||
      say "going on with a slower browser"
  fi
  CHROMIUM=${CHROMIUM:-$(command -v chromium-headless-shell || true)}
  need_browser
}
