"""One scenario under several tariffs."""

from support.accounts import ROUND_PRICES

STORY = """\
name: Plans
tariffs: {}
prices: {}
events:
  - {{type: account_opened, account: a, date: 2025-01-01, schedule: flat}}
  - {{type: account_opened, account: own, date: 2025-01-01, schedule: flat, tariff: cascade-or}}
  - {{type: budget_plan_requested, account: a, date: 2025-01-02, annual_usage: 6000}}
  - {{type: budget_plan_requested, account: own, date: 2025-01-02, annual_usage: 6000}}
expect:
  - {{account: a, code: budget_plan, result: eligible}}
  - {{account: own, code: budget_plan, clause: "cascade-or:budget-plan"}}
"""


def told(cli, folder, tariffs):
    (folder / "story.yaml").write_text(STORY.format(tariffs, ROUND_PRICES))
    return cli("test", folder / "story.yaml")


def test_the_story_is_told_under_each_tariff(cli, tmp_path):
    ran = told(cli, tmp_path, "[pacificorp-or, rocky-mountain-id, pacificorp-wa]")
    assert "Plans [rocky-mountain-id]" in ran.stdout
    assert "2 passed, 1 failed" in ran.stdout


def test_an_unknown_tariff_is_refused_with_its_line(cli, tmp_path):
    ran = told(cli, tmp_path, "[pacificorp-or, pacificorp-w]")
    assert ran.status == 2
    assert "story.yaml:2: tariffs:" in ran.stdout + ran.stderr
