namespace Markov.Benchmarks;

/// <summary>Cells that do as little as possible between one guard and the next.</summary>
internal static class GuardShapes
{
    public static IReadOnlyList<(string Name, string Source)> All { get; } =
    [
        (
            "A two-state chain stepped at the top level",
            "var p = 1.0; for (var i = 0; i < 5_000_000; i++) { p = 0.9 * p + 0.3 * (1 - p); } p"
        ),
        (
            "A series summed in a function",
            """
            double Sum(int n) { var sum = 0.0; for (var i = 1; i <= n; i++) { sum += 1.0 / i / i; } return sum; }
            Sum(5_000_000)
            """
        ),
        (
            "A matrix product, in three nested loops",
            """
            double[,] Square(double[,] p, int n)
            {
                var product = new double[n, n];
                for (var i = 0; i < n; i++)
                    for (var j = 0; j < n; j++)
                        for (var k = 0; k < n; k++)
                            product[i, j] += p[i, k] * p[k, j];
                return product;
            }
            Square(new double[150, 150], 150)[0, 0]
            """
        ),
        (
            "A simulated walk",
            """
            var random = new Random(1);
            var place = 0;
            for (var i = 0; i < 2_000_000; i++) { place += random.NextDouble() < 0.5 ? 1 : -1; }
            place
            """
        ),
        ("An integer sum at the top level", "var sum = 0L; for (var i = 0; i < 20_000_000; i++) { sum += i; } sum"),
        (
            "An integer sum in a function",
            "long Sum(int n) { var sum = 0L; for (var i = 0; i < n; i++) { sum += i; } return sum; } Sum(20_000_000)"
        ),
        (
            "The same with `while`",
            "long Sum(int n) { var sum = 0L; var i = 0; while (i < n) { sum += i; i++; } return sum; } Sum(20_000_000)"
        ),
        (
            "The same with `foreach`, over an array",
            """
            long Sum(int[] all) { var sum = 0L; foreach (var one in all) { sum += one; } return sum; }
            var counts = new int[10_000];
            Enumerable.Range(0, 2_000).Sum(_ => Sum(counts))
            """
        ),
        (
            "A loop that calls a one-line function",
            "double Step(double p) => 0.6 * p + 0.3; var p = 1.0; for (var i = 0; i < 4_000_000; i++) { p = Step(p); } p"
        ),
        ("Fibonacci by recursion", "int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); Fib(32)"),
        ("A LINQ lambda", "Enumerable.Range(1, 4_000_000).Sum(i => 1.0 / i)"),
        (
            "Fibonacci on two threads at once",
            "int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); Parallel.For(0, 2, i => Fib(31)).IsCompleted"
        ),
    ];
}
