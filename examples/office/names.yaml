Assets:Cash: Assets:131-Cash
Assets:Receivable: Assets:142-Customers
Income: Income:440-Residential
Income:LatePaymentCharge: Income:450-LateCharges
Income:Waiver: Income:450-LateCharges
