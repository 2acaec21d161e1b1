version: 1
illustrative: true
galeb: {call_minute: 0.12, sms: 0.06}
galeb-mali: {monthly_fee: 8.00}
galeb-veliki: {monthly_fee: {2024-01-01: 15.00, 2025-01-01: 16.00}}
