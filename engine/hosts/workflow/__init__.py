"""The engine as a DBOS workflow. docs/workflow.md is the manual."""

from importlib.util import find_spec

if find_spec("dbos") is None:
    raise ImportError(
        "The workflow needs DBOS, which is not installed. "
        'Install meterlaw with its workflow extra: pip install ".[workflow]" in its folder.'
    )

from meterlaw.engine.hosts.workflow.billing import BillingWorkflow
from meterlaw.engine.hosts.workflow.submitting import Submission

__all__ = ["BillingWorkflow", "Submission"]
