# shellcheck shell=bash disable=SC2034
# What every script of the test cluster shares.
tools=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
project=$(realpath "$tools/../../..")
cluster_name=kubemeter-${KUBEMETER_CLUSTER:-cluster}
state=/var/tmp/$cluster_name

# The cluster has a kubeconfig of its own, so that no test can reach a cluster that you work with.
export KUBECONFIG=$state/kubeconfig

fail() {
  echo "cluster: $*" >&2
  exit 1
}

# Repeats a command until it succeeds, for up to three minutes.
retry() {
  local deadline=$((SECONDS + 180))
  until "$@" &>/dev/null; do
    ((SECONDS < deadline)) || fail "'$*' never succeeded; the cluster's files are in $state"
    sleep 0.5
  done
}
