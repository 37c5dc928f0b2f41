# shellcheck shell=bash disable=SC2034
# What the scripts of the single-node cluster share.
source "$(dirname "${BASH_SOURCE[0]}")/../settings.sh"

programs=${KUBEMETER_CLUSTER_PROGRAMS:-$HOME/.cache/kubemeter/bin}
node_address=10.244.0.1
pod_range=10.244.0.0/24
service_range=10.96.0.0/16
cgroup=$cluster_name
node_major=24
base_image=docker.io/library/node:$node_major-bookworm-slim
sandbox_image=localhost/kubemeter-sandbox:1

export PATH=$programs:$PATH CONTAINERD_ADDRESS=$state/containerd.sock
