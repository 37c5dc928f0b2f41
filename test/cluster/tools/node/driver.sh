# shellcheck shell=bash
# The cluster for a Debian machine with root but no Docker: Kubernetes' own programs, in namespaces of their own.
source "$(dirname "${BASH_SOURCE[0]}")/settings.sh"

# The tests run in the cluster's namespaces, and call these scripts from there.
is_inside() { grep -qsz '/node/init$' /proc/1/cmdline; }

is_running() {
  is_inside && return
  [[ -s $state/pid ]] && grep -qsz '/node/init$' "/proc/$(<"$state/pid")/cmdline"
}

inside() {
  if is_inside; then "$@"; else nsenter --target "$(cat "$state/pid")" --mount --net --pid --uts --wd="$PWD" -- "$@"; fi
}

on_node() { inside "$@"; }

stop_api_server() {
  touch "$state/api-server.stopped"
  inside bash -c "kill -KILL $(<"$state/api-server.pid")"
}

start_api_server() { rm -f "$state/api-server.stopped"; }

start_cluster() {
  "$tools/node/install"
  "$tools/node/configure"
  setsid --fork unshare --fork --mount --net --pid --uts "$tools/node/init" </dev/null &>"$state/log/init.log"
  retry inside kubectl get serviceaccount default
  load_image "$sandbox_image"
  inside kubectl apply --filename "$state/storage.yaml" >/dev/null
  retry inside kubectl wait node/node --for=condition=Ready --timeout=0
}

stop_cluster() {
  if is_running; then kill -KILL "$(<"$state/pid")"; fi
  # A cgroup can be removed only once its last process has ended.
  if [[ -s $state/pid ]]; then retry find /sys/fs/cgroup -depth -type d -regex ".*/$cgroup\(/.*\)?" -delete; fi
  rm -rf --one-file-system "$state"
}

# build_image [build options]: prints the image's ID. The build steps borrow this machine's npm registry,
# certificate authorities and Maven repository, which stay out of the image.
build_image() {
  local loan
  # Fills the Maven repository with this machine's own settings.
  if [[ $* == *jmeter* ]]; then "$project/jmeter/install" >/dev/null; fi
  loan=$(mktemp -d -p "$state")
  cp /etc/ssl/certs/ca-certificates.crt "$loan/"
  printf '%s\n' "registry=$(npm config get registry)" cafile=/run/loan/ca-certificates.crt >"$loan/npmrc"
  mkdir -p "$HOME/.m2"
  buildah build --layers --pull-never --isolation chroot --iidfile "$loan/id" \
    --volume "$loan:/run/loan:ro" --volume "$loan/npmrc:/root/.npmrc:ro" --volume "$HOME/.m2:/root/.m2" \
    "$@" "$project" >&2
  cat "$loan/id"
}

tag_image() { buildah tag "$1" "$2"; }

load_image() {
  local archive
  archive=$(mktemp -d -p "$state")/image.tar
  buildah push --quiet "$1" "docker-archive:$archive:$1"
  inside ctr --namespace k8s.io images import "$archive" >&2
  rm "$archive"
}
