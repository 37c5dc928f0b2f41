# shellcheck shell=bash
# The cluster for a machine where Docker runs.
source "$(dirname "${BASH_SOURCE[0]}")/settings.sh"

has_nodes() { kind get clusters 2>/dev/null | grep -qx "$cluster_name"; }

is_running() { [[ -s $KUBECONFIG ]] && has_nodes; }

inside() { "$@"; }

start_cluster() {
  local program
  for program in kind kubectl helm; do
    command -v "$program" >/dev/null || fail "install $program: with Docker, the suite needs kind, kubectl and helm"
  done
  mkdir -p "$state"
  kind create cluster --name "$cluster_name" --wait 3m
}

stop_cluster() {
  if has_nodes; then kind delete cluster --name "$cluster_name"; fi
  rm -rf "$state"
}

# build_image [build options]: prints the image's ID.
build_image() {
  docker build --iidfile "$state/image-id" "$@" "$project" >&2
  cat "$state/image-id"
}

tag_image() { docker tag "$1" "$2"; }

load_image() { kind load docker-image --name "$cluster_name" "$1" >&2; }
