"""Time-payment agreements."""

from meterlaw.rulesets.common.agreements import installments, terms

RULES = (terms.RULES, installments)
# For a tariff whose state gives no forms of agreement.
NO_FORMS = (terms.no_forms_of_agreement,)
