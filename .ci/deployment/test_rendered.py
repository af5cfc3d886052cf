"""Judges what Compose and kustomize made of the deployment files, in the folder $RENDERED."""

from __future__ import annotations

import os
import re
import unittest
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from kubernetes.client import models

Document = dict[str, Any]

RENDERED = Path(os.environ["RENDERED"])
HELP = " ".join((RENDERED / "worker-help.txt").read_text().split())
LAUNCHER = (Path(__file__).parents[2] / "worker/cli/src/package/bin/waybill").read_text()
SERVICES: Document = yaml.safe_load((RENDERED / "compose.yaml").read_text())["services"]
SECONDS_TO_STOP = 10
SCALARS = {"str": str, "int": int, "bool": bool, "object": (str, int)}
# Fields of Kubernetes 1.26, which is later than Debian's models.
NEWER_FIELDS = {"unhealthyPodEvictionPolicy"}


def manifests(name: str) -> dict[str, Document]:
    return {each["kind"]: each for each in yaml.safe_load_all((RENDERED / name).read_text())}


def faults(value: Any, kind: str, path: str) -> Iterator[str]:
    """Every place where a value does not have its type in the Kubernetes API."""
    if kind in SCALARS:
        if not isinstance(value, SCALARS[kind]):
            yield f"{path} is not of type {kind}"
    elif kind.startswith("list["):
        for index, item in enumerate(value):
            yield from faults(item, kind[5:-1], f"{path}[{index}]")
    elif kind.startswith("dict("):
        for key, item in value.items():
            yield from faults(item, kind[10:-1], f"{path}.{key}")
    else:
        model = getattr(models, kind)
        types = {field: model.openapi_types[name] for name, field in model.attribute_map.items()}
        for field in value.keys() - NEWER_FIELDS:
            if field in types:
                yield from faults(value[field], types[field], f"{path}.{field}")
            else:
                yield f"{path}.{field} is unknown"


def unknown_to_the_worker(variables: Document) -> list[str]:
    options = {f"WAYBILL_{name.upper().replace('-', '_')}" for name in re.findall(r"--([a-z-]+)=", HELP)}
    return sorted(variables.keys() - options - set(re.findall(r"WAYBILL_\w+", LAUNCHER)))


def default_of(option: str) -> int:
    return int(re.findall(rf"--{option}=.*?\(default: (\d+)", HELP)[0])


class Compose(unittest.TestCase):
    def test_ports_are_published_on_loopback_only(self) -> None:
        hosts = {port.get("host_ip") for each in SERVICES.values() for port in each.get("ports", [])}
        self.assertEqual(hosts, {"127.0.0.1"})

    def test_every_image_is_pinned_and_has_a_health_check(self) -> None:
        for name in "kafka", "prometheus", "grafana":
            self.assertRegex(SERVICES[name]["image"], r":v?\d+\.\d+\.\d+$")
            self.assertIn("test", SERVICES[name]["healthcheck"])

    def test_kafka_is_of_no_version_that_skips_transaction_markers(self) -> None:
        version = tuple(map(int, SERVICES["kafka"]["image"].removeprefix("apache/kafka:").split(".")))
        self.assertFalse((4, 3, 0) <= version <= (4, 4, 0), "KAFKA-20734")

    def test_a_variable_runs_the_old_kafka_on_its_volume(self) -> None:
        old = yaml.safe_load((RENDERED / "compose-4.4.0.yaml").read_text())
        self.assertEqual(old["services"]["kafka"], {**SERVICES["kafka"], "image": "apache/kafka:4.4.0"})
        self.assertEqual(old["volumes"]["kafka"]["name"], "waybill_kafka")

    def test_every_mounted_folder_exists(self) -> None:
        volumes = [volume for each in SERVICES.values() for volume in each.get("volumes", [])]
        found = {Path(volume["source"]).is_dir() for volume in volumes if volume["type"] == "bind"}
        self.assertEqual(found, {True})

    def test_workers_can_scale_and_prometheus_finds_them(self) -> None:
        self.assertFalse(SERVICES["worker"].keys() & {"ports", "container_name"})
        config = yaml.safe_load(Path("deploy/prometheus/prometheus.yml").read_text())
        discovery = config["scrape_configs"][0]["dns_sd_configs"][0]
        self.assertEqual((discovery["names"], discovery["port"]), (["worker"], default_of("http-port")))

    def test_workers_use_a_listener_that_kafka_advertises(self) -> None:
        variables = SERVICES["worker"]["environment"]
        self.assertEqual(unknown_to_the_worker(variables), [])
        listeners = SERVICES["kafka"]["environment"]["KAFKA_ADVERTISED_LISTENERS"]
        self.assertIn("://" + variables["WAYBILL_BOOTSTRAP_SERVERS"], listeners)

    def test_workers_get_the_time_to_stop(self) -> None:
        allowed = int(SERVICES["worker"]["stop_grace_period"].removesuffix("s"))
        self.assertGreaterEqual(allowed, default_of("grace-period") + SECONDS_TO_STOP)

    def test_a_producer_that_comes_first_creates_no_topic(self) -> None:
        self.assertEqual(SERVICES["kafka"]["environment"]["KAFKA_AUTO_CREATE_TOPICS_ENABLE"], "false")


class Kubernetes(unittest.TestCase):
    plain = manifests("plain.yaml")
    pod = plain["Deployment"]["spec"]["template"]
    settings = plain["ConfigMap"]["data"]

    def test_every_field_is_in_the_api_with_its_type(self) -> None:
        self.assertEqual(self.plain.keys(), {"ConfigMap", "Deployment", "PodDisruptionBudget", "Service"})
        for kind, manifest in self.plain.items():
            self.assertEqual(list(faults(manifest, "V1" + kind, kind)), [])

    def test_the_api_check_notices_a_slip(self) -> None:
        self.assertEqual(len(list(faults({"replica": 1, "paused": "no"}, "V1DeploymentSpec", ""))), 2)

    def test_every_selector_matches_the_pods(self) -> None:
        labels = self.pod["metadata"]["labels"]
        self.assertEqual(self.plain["Service"]["spec"]["selector"], labels)
        for kind in "Deployment", "PodDisruptionBudget":
            self.assertEqual(self.plain[kind]["spec"]["selector"]["matchLabels"], labels)

    def test_the_settings_and_the_port_are_the_workers(self) -> None:
        self.assertEqual(unknown_to_the_worker(self.settings), [])
        container = self.pod["spec"]["containers"][0]
        self.assertEqual(container["ports"][0]["containerPort"], default_of("http-port"))
        self.assertEqual(container["envFrom"][0]["configMapRef"]["name"], self.plain["ConfigMap"]["metadata"]["name"])

    def test_workers_get_the_time_to_stop(self) -> None:
        needed = int(self.settings["WAYBILL_GRACE_PERIOD"].removesuffix("s")) + SECONDS_TO_STOP
        self.assertGreaterEqual(self.pod["spec"]["terminationGracePeriodSeconds"], needed)

    def test_keda_owns_the_replicas_and_watches_the_workers_group(self) -> None:
        scaled = manifests("keda.yaml")
        self.assertNotIn("replicas", scaled["Deployment"]["spec"])
        spec = scaled["ScaledObject"]["spec"]
        self.assertEqual(spec["scaleTargetRef"]["name"], scaled["Deployment"]["metadata"]["name"])
        variables = {name for key, name in spec["triggers"][0]["metadata"].items() if key.endswith("FromEnv")}
        self.assertEqual(len(variables & self.settings.keys()), 3)

    def test_keda_can_resolve_kafka_from_its_own_namespace(self) -> None:
        address = manifests("keda.yaml")["ConfigMap"]["data"]["WAYBILL_BOOTSTRAP_SERVERS"]
        self.assertRegex(address, r"^[\w-]+\.[\w-]+\.svc\b")


if __name__ == "__main__":
    unittest.main()
