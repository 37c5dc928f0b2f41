# shellcheck shell=bash
# The cluster for a machine where Docker runs.
source "$(dirname "${BASH_SOURCE[0]}")/settings.sh"

has_nodes() { kind get clusters 2>/dev/null | grep -qx "$cluster_name"; }

is_running() { [[ -s $KUBECONFIG ]] && has_nodes; }

inside() { "$@"; }

on_node() { docker exec --interactive "$cluster_name-control-plane" "$@"; }

# The kubelet runs the API server for as long as its manifest is in place.
stop_api_server() {
  local id
  id=$(on_node crictl ps --quiet --name '^kube-apiserver$')
  on_node mv /etc/kubernetes/manifests/kube-apiserver.yaml /etc/kubernetes/
  on_node ctr --namespace k8s.io tasks kill --signal SIGKILL "$id"
}

start_api_server() { on_node mv /etc/kubernetes/kube-apiserver.yaml /etc/kubernetes/manifests/; }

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
