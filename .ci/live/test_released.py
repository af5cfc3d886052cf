"""Today's commands and worker against those of the last release: see ../released/run."""

import json
import os
import unittest
from pathlib import Path

from registry import Registry
from samples import OLD, VERSION_2, VERSION_3, Case, Record
from stack import PACKAGE, Stack

RELEASED = Path(os.environ["WAYBILL_RELEASED"])


class WithoutARegistryTest(unittest.TestCase):
    """A worker of each age has topics of its own."""

    REFUSAL = "schema fingerprint"

    @classmethod
    def setUpClass(cls) -> None:
        cls.stack = stack = cls.enterClassContext(Stack())
        framing = cls.framing()
        cls.options = {
            package: [*framing, "--problems-topic", f"{age}.in", "--results-topic", f"{age}.out"]
            for package, age in ((RELEASED, "old"), (PACKAGE, "new"))
        }
        workers = [
            stack.start_worker(*options, "--group", options[-1], package=package)
            for package, options in cls.options.items()
        ]
        for worker in workers:
            stack.await_ready(worker)

    @classmethod
    def framing(cls) -> list[object]:
        return []

    def test_an_old_client_reads_the_plans_and_rejections_of_a_new_worker(self) -> None:
        invalid = Case({**OLD.problem, "id": "invalid", "costs": [[3]]}, "")
        solved, rejected = self.submit(RELEASED, PACKAGE, OLD, invalid, status=1)
        self.assertEqual((solved["status"], solved["exactTotalCost"]), ("OPTIMAL", OLD.total))
        self.assertEqual((rejected["status"], rejected["problemId"]), ("REJECTED", "invalid"))
        self.assertIsNotNone(rejected["source"], "no worker has seen it")

    def test_an_old_client_gets_version_2_from_a_new_worker(self) -> None:
        results = self.submit(RELEASED, PACKAGE, *VERSION_2)
        self.assertEqual([r["exactTotalCost"] for r in results], [c.total for c in VERSION_2])
        self.assertTrue(all(result["breakdown"] for result in results))

    def test_an_old_worker_solves_an_old_problem_from_a_new_client(self) -> None:
        unset = Case({**OLD.problem, "depots": [], "maxOpen": None, "tolerance": 0.0001}, OLD.total)
        cases = [OLD, unset, *VERSION_2]
        results = self.submit(PACKAGE, RELEASED, *cases)
        self.assertEqual([r["exactTotalCost"] for r in results], [c.total for c in cases])
        self.assertEqual([r["previousTotal"] for r in results if r["moved"] is not None], [32, 32])

    def test_an_old_worker_refuses_each_new_field(self) -> None:
        results = self.submit(PACKAGE, RELEASED, *VERSION_3, status=1)
        for case, result in zip(VERSION_3, results, strict=True):
            with self.subTest(case.problem["id"]):
                self.assertEqual((result["status"], result["shipments"]), ("REJECTED", []))
                self.assertIn(self.REFUSAL, result["message"])

    def submit(self, client: Path, worker: Path, *cases: Case, status: int = 0) -> list[Record]:
        return self.stack.submit(cases, *self.options[worker], status=status, package=client)


class WithARegistryTest(WithoutARegistryTest):
    REFUSAL = "upgrade workers before producers"

    @classmethod
    def framing(cls) -> list[object]:
        cls.registry = cls.enterClassContext(Registry(cls.stack.folder))
        return cls.registry.options

    def test_an_old_reader_passes_over_the_new_fields_of_a_result(self) -> None:
        self.submit(PACKAGE, PACKAGE, *VERSION_3)
        command = ["results", "--format=json", "--id=products", *self.options[PACKAGE]]
        result = json.loads(self.stack.run(*command, package=RELEASED))
        self.assertEqual((result["exactTotalCost"], len(result["shipments"])), ("22", 2))
