-- What an auditor would write for this one table: a price by longest prefix and time band, for January 2025.
-- A TIMESTAMP drops the offset, which leaves the local time. The plan has no allowance, so each record is priced alone and nothing is sorted.
COPY (
    WITH calls AS (
        SELECT id, account, "at" AS started, "to", seconds, cost
        FROM read_csv('usage.csv', header = true, auto_detect = false, columns = {
            'id': 'VARCHAR', 'account': 'VARCHAR', 'at': 'TIMESTAMP', 'type': 'VARCHAR',
            'to': 'VARCHAR', 'seconds': 'INTEGER', 'cost': 'DECIMAL(9, 3)'
        })
    ), zones(prefix, price) AS (
        VALUES ('+1', 0.10), ('+1876', 0.90), ('+212', 0.50)
    ), rated AS (
        SELECT calls.*, CASE
            WHEN NOT starts_with("to", '+385')
                THEN coalesce(four.price, three.price, one.price, 2.00) * ((seconds + 59) // 60)
            WHEN seconds <= 3 THEN 0
            WHEN dayofweek(started) IN (0, 6) OR day(started) IN (1, 6) OR hour(started) NOT BETWEEN 7 AND 18
                THEN 0.005 * greatest(seconds, 60)
            ELSE 0.010 * greatest(seconds, 60) END AS expected
        FROM calls
        LEFT JOIN zones AS four ON four.prefix = left("to", 5)
        LEFT JOIN zones AS three ON three.prefix = left("to", 4)
        LEFT JOIN zones AS one ON one.prefix = left("to", 2)
    )
    SELECT id, account, expected, cost FROM rated WHERE cost <> expected
) TO 'duckdb.csv' (HEADER);
