"""Billing errors, and putting them right."""

from meterlaw.rulesets.common.corrections import (
    approvals,
    billing_errors,
    deciding,
    discoveries,
    misread_bills,
    misreads,
    notices,
    referrals,
    restating,
    unlawful_use,
)

RULES = (discoveries, misreads, misread_bills, billing_errors, deciding, approvals, restating)
NOTICE = (notices.send_adjustment_notice,)
TIME_PAYMENT_OFFER = (notices.offer_time_payment,)
UNLAWFUL_USE = (unlawful_use,)
REFERRALS = (referrals,)
