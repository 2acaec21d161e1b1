-- Invented calls of January 2025 in random order, rated for the illustrative plan `clock` of examples/tariffs.
-- The caller defines records(), accounts() and wrong_every(). A planted cost is 0.10 too high.
COPY (
    WITH calls AS (
        SELECT
            n,
            hash(n, 1) % accounts() AS account,
            TIMESTAMP '2025-01-01' + to_seconds((hash(n::VARCHAR || 'at') % (31 * 86400))::BIGINT) AS started,
            ceil(-100 * ln((hash(n::VARCHAR) % 1000000 + 1) / 1000001))::BIGINT AS seconds,
            -- Six calls in ten are national.
            (hash(n::VARCHAR || 'zone') % 10)::INTEGER + 1 AS zone,
            dayofweek(started) IN (0, 6) OR day(started) IN (1, 6) OR hour(started) NOT BETWEEN 7 AND 18 AS off_peak
        FROM range(records()) AS numbers(n)
    )
    SELECT
        printf('r%08d', n) AS id,
        printf('A%06d', account) AS account,
        strftime(started, '%Y-%m-%dT%H:%M:%S') || '+01:00' AS "at",
        'call' AS type,
        printf('+%s%07d', ['38591', '38592', '38595', '38598', '38599', '3851', '1617', '1876', '21266', '4179'][zone],
            1000000 + hash(n) % 9000000) AS "to",
        seconds,
        (CASE WHEN zone > 6 THEN [0.10, 0.90, 0.50, 2.00][zone - 6] * ((seconds + 59) // 60)::INTEGER
              WHEN seconds <= 3 THEN 0
              ELSE greatest(seconds, 60)::INTEGER * CASE WHEN off_peak THEN 0.005 ELSE 0.010 END END
            + 0.10 * (n % wrong_every() = 0)::INTEGER)::DECIMAL(9, 3) AS cost
    FROM calls
    ORDER BY hash(n::VARCHAR || 'order')
) TO 'usage.csv' (HEADER);
