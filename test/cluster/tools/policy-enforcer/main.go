// Enforces NetworkPolicies with kube-network-policies, as kind does, on the cluster that has no kind.
// That library queues packets with an nftables statement which some kernels lack, so iptables queues them too.
// Packets pass again as soon as this program has ended.
package main

import (
	"context"
	"log"
	"os"
	"os/exec"

	"k8s.io/client-go/informers"
	"k8s.io/client-go/kubernetes"
	"k8s.io/client-go/tools/clientcmd"
	"sigs.k8s.io/kube-network-policies/pkg/networkpolicy"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func iptables(action string) error {
	return exec.Command("iptables", action, "FORWARD", "--match", "conntrack", "--ctstate", "NEW",
		"--jump", "NFQUEUE", "--queue-num", "100", "--queue-bypass").Run()
}

func main() {
	config, err := clientcmd.BuildConfigFromFlags("", os.Getenv("KUBECONFIG"))
	check(err)
	client := kubernetes.NewForConfigOrDie(config)
	factory := informers.NewSharedInformerFactory(client, 0)
	core := factory.Core().V1()
	// NRI stays on, though nothing here needs it: without it, the library panics at an address of no known pod.
	controller, err := networkpolicy.NewController(client, factory.Networking().V1().NetworkPolicies(),
		core.Namespaces(), core.Pods(), nil, nil, nil, nil,
		networkpolicy.Config{FailOpen: true})
	check(err)
	if iptables("--check") != nil {
		check(iptables("--append"))
	}
	factory.Start(nil)
	check(controller.Run(context.Background()))
}
