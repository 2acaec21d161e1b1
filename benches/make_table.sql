-- Invented calls of March 2016 in random order, rated for extra-prica-s at the illustrative prices.
-- The caller defines records(), accounts() and wrong_every(). A planted cost is 0.10 too high.
COPY (
    WITH calls AS (
        SELECT
            n,
            hash(n, 1) % accounts() AS account,
            -- Seconds since 00:00 in Zagreb on the 1st. The month is an hour short.
            (hash(n::VARCHAR || 'at') % (31 * 86400 - 3600))::BIGINT AS second,
            CASE WHEN hash(n::VARCHAR || 'busy') % 12 = 0 THEN 0
                 ELSE ceil(-100 * ln((hash(n::VARCHAR) % 1000000 + 1) / 1000001))::BIGINT END AS seconds
        FROM range(records()) AS numbers(n)
    ), drawn AS (
        SELECT
            *,
            (seconds + 59) // 60 AS minutes,
            sum(minutes) OVER (PARTITION BY account ORDER BY second, n ROWS UNBOUNDED PRECEDING) AS so_far,
            (second >= 26 * 86400 + 7200)::INTEGER AS summer
        FROM calls
    )
    SELECT
        printf('r%08d', n) AS id,
        printf('A%06d', account) AS account,
        strftime(TIMESTAMP '2016-03-01' + to_seconds(second + 3600 * summer), '%Y-%m-%dT%H:%M:%S')
            || printf('+0%d:00', 1 + summer) AS "at",
        'call' AS type,
        printf('385%s%07d', ['91', '92', '95', '98', '99'][n % 5 + 1], 1000000 + hash(n) % 9000000) AS "to",
        seconds,
        (0.25 * (seconds > 0)::INTEGER + 0.99 * least(minutes, greatest(so_far - 150, 0))::INTEGER
            + 0.10 * (n % wrong_every() = 0)::INTEGER)::DECIMAL(9, 2) AS cost
    FROM drawn
    ORDER BY hash(n::VARCHAR || 'order')
) TO 'usage.csv' (HEADER);
