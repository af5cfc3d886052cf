"""Runs the queries of the dashboards and alerts on a real Prometheus and two busy workers."""

import json
import math
import re
import unittest
import urllib.parse
from string import Template
from typing import Any

import yaml
from stack import EXAMPLES, ROOT, Stack, free_port, get

DASHBOARDS = {
    path.name: json.loads(path.read_text())
    for path in ROOT.glob("deploy/grafana/dashboards/*.json")
}
RULES = ROOT / "deploy/prometheus/alerts.yml"

# This seed's first 20 problems have every size, so a slow machine sends them all too.
LOAD = ["--rate", 50, "--duration", "5s", "--seed", 36]


class MonitoringTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.stack = stack = cls.enterClassContext(Stack())
        cls.workers = [stack.start_worker("--threads", 1) for _ in range(2)]
        cls.start_prometheus()
        stack.until("both share the topic", lambda: len(cls.query("waybill_partitions > 0")) == 2)

        stack.run("load", *LOAD)
        invalid = stack.folder / "invalid.json"
        invalid.write_text((EXAMPLES / "distribution.json").read_text().replace("420", "-420"))
        stack.run("submit", "--wait", invalid, *EXAMPLES.glob("*.json"), status=1)
        stack.until("the rejection is scraped", lambda: cls.query("waybill_rejections_total > 0"))
        stack.until("the search is scraped", lambda: cls.query("waybill_search_gap_ppm_count > 0"))
        stack.until(
            "every size is solved",
            lambda: len(cls.query("sum by (size) (waybill_solve_iterations_count) > 0")) == 4,
        )
        stack.until(
            "Kafka's own meters have a rate",
            lambda: len(cls.query("rate(kafka_consumer_incoming_byte_total[1m])")) == 2,
        )

    @classmethod
    def start_prometheus(cls) -> None:
        """Uses our configuration, but for the pace and for DNS, which is Compose's to answer."""
        config = yaml.safe_load((RULES.parent / "prometheus.yml").read_text())
        config["global"] = {"scrape_interval": "1s", "evaluation_interval": "1s"}
        config["rule_files"] = [str(RULES.parent / name) for name in config["rule_files"]]
        (job,) = config["scrape_configs"]
        del job["dns_sd_configs"]
        job["static_configs"] = [{"targets": cls.workers}]
        file = cls.stack.folder / "prometheus.yml"
        file.write_text(yaml.safe_dump(config))
        cls.prometheus = f"127.0.0.1:{free_port()}"
        cls.stack.start(
            "prometheus",
            f"--config.file={file}",
            f"--storage.tsdb.path={cls.stack.folder / 'prometheus'}",
            f"--web.listen-address={cls.prometheus}",
        )

    @classmethod
    def query(cls, expression: str) -> list[dict[str, Any]]:
        form = urllib.parse.urlencode({"query": expression})
        return json.loads(get(f"http://{cls.prometheus}/api/v1/query?{form}"))["data"]["result"]

    def variables(self, dashboard: dict[str, Any]) -> dict[str, str]:
        """Gives each variable what Grafana gives it when All is chosen."""
        values = {"__rate_interval": "5m", "__range": "30m"}
        for variable in dashboard["templating"]["list"]:
            if variable["type"] == "query":
                meter, label = re.fullmatch(
                    r"label_values\((\w+), (\w+)\)", variable["query"]
                ).groups()
                choices = {series["metric"][label] for series in self.query(meter)}
                self.assertGreater(len(choices), 1, variable["name"])
                values[variable["name"]] = f"({'|'.join(choices)})"
        return values

    def test_every_query_of_every_panel_has_data_and_the_labels_of_its_legend(self) -> None:
        self.assertEqual(len(DASHBOARDS), 2)
        for name, dashboard in DASHBOARDS.items():
            values = self.variables(dashboard)
            for panel in dashboard["panels"]:
                for target in [] if panel["type"] == "row" else panel["targets"]:
                    with self.subTest(dashboard=name, panel=panel["title"], query=target["refId"]):
                        # A stand-in for no data is not data.
                        expression = target["expr"].removesuffix(" or vector(0)")
                        found = self.query(Template(expression).substitute(values))
                        self.assertTrue(any(math.isfinite(float(s["value"][1])) for s in found))
                        for label in re.findall(r"{{(\w+)}}", target["legendFormat"]):
                            self.assertIn(label, found[0]["metric"])

    def test_bar_gauges_name_even_a_lone_series_and_a_data_source_is_chosen(self) -> None:
        gauges = [p for d in DASHBOARDS.values() for p in d["panels"] if p["type"] == "bargauge"]
        self.assertTrue(gauges)
        for gauge in gauges:
            label = gauge["targets"][0]["legendFormat"].strip("{}")
            name = gauge["fieldConfig"]["defaults"].get("displayName")
            self.assertEqual(name, f"${{__field.labels.{label}}}", gauge["title"])
        for dashboard in DASHBOARDS.values():
            for variable in dashboard["templating"]["list"]:
                self.assertIn("current", variable)

    def test_both_workers_solved_and_races_were_won(self) -> None:
        self.assertEqual(len(self.query('waybill_problems_total{status="OPTIMAL"} > 0')), 2)
        self.assertTrue(self.query("waybill_race_wins_total > 0"))

    def test_every_series_that_an_alert_reads_exists(self) -> None:
        for selector in set(re.findall(r"waybill_\w+(?:{.*?})?", RULES.read_text())):
            self.assertTrue(self.query(selector), selector)

    def test_the_rejection_fires_its_alert_and_no_other(self) -> None:
        firing = 'ALERTS{alertstate="firing"}'
        self.stack.until("an alert fires", lambda: self.query(firing))
        alerts = [(s["metric"]["alertname"], s["metric"].get("cause")) for s in self.query(firing)]
        self.assertEqual(alerts, [("WaybillRejections", "invalid")])

    def test_the_manual_lists_every_meter_and_alert(self) -> None:
        manual = (ROOT / "docs/monitoring.md").read_text()
        meters = re.findall(r"# TYPE (waybill_\w+)", get(f"http://{self.workers[0]}/metrics"))
        alerts = re.findall(r"alert: (\w+)", RULES.read_text())
        self.assertTrue(meters and alerts)
        for name in [meter.removesuffix("_max") for meter in meters] + alerts:
            self.assertIn(f"`{name}`", manual)
