-- What an auditor would write for this one table: one plan, one month, national calls only.
-- Column types are given, and the columns that the rating does not need are never converted.
COPY (
    WITH calls AS (
        SELECT id, account, "at", cost, (least(seconds, 5400) + 59) // 60 AS minutes
        FROM read_csv('usage.csv', header = true, auto_detect = false, columns = {
            'id': 'VARCHAR', 'account': 'VARCHAR', 'at': 'TIMESTAMP', 'type': 'VARCHAR',
            'to': 'VARCHAR', 'seconds': 'INTEGER', 'cost': 'DECIMAL(9, 2)'
        })
    ), drawn AS (
        SELECT *, (sum(minutes) OVER (PARTITION BY account ORDER BY "at", id ROWS UNBOUNDED PRECEDING))::INTEGER AS so_far
        FROM calls
    ), rated AS (
        SELECT *, 0.25 * (minutes > 0)::INTEGER + 0.99 * least(minutes, greatest(so_far - 150, 0)) AS expected
        FROM drawn
    )
    SELECT id, account, expected, cost FROM rated WHERE cost <> expected
) TO 'duckdb.csv' (HEADER);
