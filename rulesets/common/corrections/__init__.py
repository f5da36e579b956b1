"""Billing errors, and putting them right."""

from meterlaw.rulesets.common.corrections import (
    billing_errors,
    deciding,
    notices,
    referrals,
    unlawful_use,
)

RULES = (billing_errors, deciding)
NOTICE = (notices.send_adjustment_notice,)
TIME_PAYMENT_OFFER = (notices.offer_time_payment,)
UNLAWFUL_USE = (unlawful_use,)
REFERRALS = (referrals,)
