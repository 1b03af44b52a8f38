namespace Markov.Cells;

/// <summary>Says how the course does what other languages have a function for. No call here has the same arguments.</summary>
internal static class CourseForms
{
    public const string Inverse =
        "The course has no call that inverts a matrix or solves equations. Ask the chain: `chain.Stationary()` solves v = vP, "
        + "and `chain.Absorption().Fundamental` is (I − T)⁻¹.";
    public const string Factorial =
        "C# has no factorial. Multiply in a loop, as in `double f = 1; for (var k = 2; k <= n; k++) { f *= k; }`.";
    public const string MatrixPower = "A matrix has no powers of its own. Ask its chain: `chain.Power(n)` is Pⁿ.";

    /// <summary>Null for a name that is not known from elsewhere.</summary>
    public static string? For(string function) =>
        function switch
        {
            "inv" or "inverse" or "solve" or "linsolve" => Inverse,
            "factorial" => Factorial,
            "matrix_power" or "mpower" => MatrixPower,
            "expm" => "For a continuous chain, exp(Qt) is `chain.TransitionAt(t)`.",
            "eig" or "eigen" => "The eigenvalues of a chain are `chain.Eigenvalues()`.",
            "matrix" or "eye" or "ones" => "A matrix is a list of rows in C#: `double[][] m = [[1, 0], [0, 1]];`.",
            "gcd" =>
                "The greatest common divisor of two whole numbers is `System.Numerics.BigInteger.GreatestCommonDivisor(a, b)`.",
            "mod" or "rem" => "The remainder after a division is `a % b`. It is negative if `a` is.",
            "choose" or "nchoosek" or "comb" =>
                "C# has no binomial coefficient. Multiply in a loop, as in `double c = 1; for (var i = 1; i <= k; i++) { c *= (n - k + i) / (double)i; }`.",
            "rand" or "random" or "runif" =>
                "Make a source of random numbers once, with `var dice = new Random(1);`. Each `dice.NextDouble()` then lies between 0 and 1.",
            "plot" or "hist" or "histogram" or "barplot" =>
                "Charts are made by `Plot.Lines(xs, ys)`, `Plot.Bars(labels, values)`, `Plot.Histogram(xs)` and `Plot.Curve(t => t * t, 0, 1)`.",
            _ => null,
        };
}
