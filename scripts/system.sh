# Shell functions that the other scripts share.

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

# install_package NAME APT DNF PACMAN BREW: say what is missing, then install it.
install_package() {
  echo "kolag: $1 is missing; installing it with the system's package manager." >&2
  if command -v apt-get >/dev/null; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $2
  elif command -v dnf >/dev/null; then
    as_root dnf install -y $3
  elif command -v pacman >/dev/null; then
    as_root pacman -S --noconfirm $4
  elif command -v brew >/dev/null; then
    brew install $5
  else
    echo "kolag: found no apt-get, dnf, pacman or brew. Install $1, then run this again." >&2
    return 2
  fi </dev/null
}

has_compiler() {
  command -v cc >/dev/null &&
    python3 -c 'import os, sysconfig; os.stat(sysconfig.get_path("include") + "/Python.h")' 2>/dev/null
}

install_prolog() {
  install_package SWI-Prolog swi-prolog-nox pl swi-prolog swi-prolog
}

# with_progress LOG COMMAND...: show only kolag's own lines as they come, and the end of the log on a failure.
with_progress() {
  if ! "${@:2}" 2>&1 | tee "$1" | { grep --line-buffered '^ *kolag: ' || true; }; then
    tail -n 40 "$1"
    echo "kolag: the build failed; $PWD/$1 has all that it said."
    return 1
  fi
}
