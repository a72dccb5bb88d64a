# shellcheck shell=bash
# Sourced by the set-up scripts: the Debian packages that a full build needs, and their installer.

build_packages=(
  g++ cmake ninja-build libeigen3-dev libboost-dev doctest-dev
  nlohmann-json3-dev libcli11-dev zlib1g-dev libopenmesh-dev libgmsh-dev libjs-three
  libocct-{foundation,modeling-data,modeling-algorithms,ocaf,visualization,data-exchange}-dev
  # Open CASCADE's CMake files name these libraries, but its packages do not depend on them.
  libtbb-dev libfreetype-dev libfreeimage-dev
)

# Installs those of the given packages that are missing, through sudo unless run as root.
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so install the equivalents of these yourself: $*" >&2
    return
  fi
  local missing=() package as_root=()
  for package; do
    [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}
