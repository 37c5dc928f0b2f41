# What a cluster's administrator applies once, with the CRDs, so that teams can install with `namespaced: true`.

# Bound to each such operator. It tells whether a token is valid, and gives access to nothing.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: kubemeter-token-reviewer
rules:
  - apiGroups: [authentication.k8s.io]
    resources: [tokenreviews]
    verbs: [create]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: kubemeter-view
  labels: {rbac.authorization.k8s.io/aggregate-to-view: "true"}
rules:
  - apiGroups: [kubemeter.dev]
    resources: [loadtests, loadtestruns]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: kubemeter-edit
  labels: {rbac.authorization.k8s.io/aggregate-to-edit: "true"}
rules:
  - apiGroups: [kubemeter.dev]
    resources: [loadtests, loadtestruns]
    verbs: [create, update, patch, delete, deletecollection]
---
# A namespace's admin can give the operator only rights that they hold themselves.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: kubemeter-admin
  labels: {rbac.authorization.k8s.io/aggregate-to-admin: "true"}
rules:
  - apiGroups: [kubemeter.dev]
    resources: [loadtests/status, loadtestruns/status]
    verbs: [update]
