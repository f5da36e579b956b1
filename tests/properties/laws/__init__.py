"""What must hold after every event. Each law judges a story's last turn.

They read events and outcomes alone, and use none of the rules' helpers or parameters.
"""

from properties.laws import books, disconnection, late_charges, printed_bills, windows

LAWS = (
    books.balance_is_charges_less_payments,
    books.outcomes_alone_give_the_balance,
    books.parts_add_up,
    books.plain_bill_asks_for_its_balance,
    books.outcomes_are_well_formed,
    printed_bills.printed_figures_add_up,
    late_charges.late_charge_is_on_what_is_owed,
    late_charges.nothing_is_taken_back_twice,
    disconnection.disconnection_needs_arrears,
    disconnection.disconnection_needs_notices,
    disconnection.disconnection_is_on_a_lawful_day,
    windows.correction_keeps_to_its_window,
)


def hold_to_the_laws(story):
    for law in LAWS:
        law(story)
