using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace Markov;

/// <summary>
/// Looks through the real logarithms of P for a generator. They differ by whole turns, 2πi, in the logarithms of the
/// eigenvalues, and a generator's eigenvalues leave room for only a few turns (Singer and Spilerman, 1976).
/// </summary>
internal sealed class GeneratorSearch
{
    private const int MostCandidates = 5000;

    // Room for the error in a repeated eigenvalue, in radians.
    private const double AngleSlack = 0.1;

    private readonly StateSet states;
    private readonly Complex[] eigenvalues;

    public GeneratorSearch(StateSet states, Matrix<double> matrix)
    {
        (this.states, Matrix, eigenvalues) = (states, matrix, [.. matrix.Evd().EigenValues]);
        var smallest = matrix.Svd(computeVectors: false).S.Minimum();
        Doubt = 1e-11 * states.Count / smallest;
        Principal = smallest < 1e-15 || eigenvalues.Any(IsNegative) ? null : MatrixLogarithm.Of(matrix);
    }

    public Matrix<double> Matrix { get; }

    public Matrix<double>? Principal { get; }

    /// <summary>A generous bound on the rounding error in a logarithm. Nothing smaller is taken as proof.</summary>
    public double Doubt { get; }

    /// <summary>The chain of the rates that exceed <paramref name="least"/>.</summary>
    public static ContinuousChain<double> Repaired(StateSet states, Func<int, int, double> rate, double least) =>
        new(
            states,
            new(states.Count, i =>
                Enumerable.Range(0, states.Count).Select(j => (j, rate(i, j) > least ? rate(i, j) : 0))
            )
        );

    public (Embeddability Verdict, Prose Reason, ContinuousChain<double>? Generator) Run()
    {
        if (Principal is not null && Verified(Principal) is { } principal)
        {
            return (
                Embeddability.Embeddable,
                "The principal logarithm of P is a generator, and its exponential gives P back.",
                principal
            );
        }

        if (Doubt > 0.1)
        {
            return Undecided(
                "P is so close to singular that rounding hides its logarithm. "
                    + "Observations at shorter intervals would tell more."
            );
        }

        foreach (
            var value in eigenvalues.Where(value =>
                IsNegative(value) && (Projector(value) is not null || WidestAngle(value) < Math.PI)
            )
        )
        {
            return No(
                $"P has the negative eigenvalue {value.Real}. In exp(Q) that takes a pair of eigenvalues of "
                    + $"Q that oscillate, and P leaves no room for such a pair."
            );
        }

        return Principal is null
            ? Undecided(
                "P has a repeated negative eigenvalue or is close to having one, "
                    + "so it may have infinitely many real logarithms."
            )
            : SearchTurns(Principal);
    }

    private static bool IsNegative(Complex value) =>
        value.Real < 0 && Math.Abs(value.Imaginary) <= 1e-7 * value.Magnitude;

    private static (Embeddability, Prose, ContinuousChain<double>?) Undecided(Prose reason) =>
        (Embeddability.Undecided, reason, null);

    private static (Embeddability, Prose, ContinuousChain<double>?) No(Prose reason) =>
        (Embeddability.NotEmbeddable, reason, null);

    private (Embeddability, Prose, ContinuousChain<double>?) SearchTurns(Matrix<double> principal)
    {
        var (candidates, isComplete, doubt) = (new List<Matrix<double>> { principal }, true, Doubt);
        foreach (
            var value in eigenvalues.Where(value =>
                value.Imaginary >= 0 && WidestAngle(value) >= Math.Tau - value.Phase
            )
        )
        {
            var widest = WidestAngle(value);
            int[] turns =
            [
                .. Enumerable
                    .Range(-(int)widest, (2 * (int)widest) + 1)
                    .Where(turn => turn == 0 || Math.Abs(value.Phase + (turn * Math.Tau)) <= widest),
            ];

            // A repeated eigenvalue can turn in infinitely many ways; a single real one cannot turn at all.
            if (
                Projector(value) is not { } projector
                || (value.Imaginary > 0 && candidates.Count * turns.Length > MostCandidates)
            )
            {
                isComplete = false;
            }
            else if (value.Imaginary > 0)
            {
                var oneTurn = projector.Map(entry => -2 * Math.Tau * entry.Imaginary);
                candidates =
                [
                    .. candidates.SelectMany(candidate => turns.Select(turn => candidate + (turn * oneTurn))),
                ];
                doubt += Doubt * oneTurn.InfinityNorm() * turns.Length;
            }
        }

        var close = candidates.FindAll(candidate => LowestRate(candidate).Rate >= -doubt);
        if (close.Select(Verified).FirstOrDefault(found => found is not null) is { } generator)
        {
            return (
                Embeddability.Embeddable,
                "The principal logarithm of P is not a generator, but another logarithm is, "
                    + "and its exponential gives P back.",
                generator
            );
        }

        if (close.Count > 0)
        {
            return Undecided(
                "A logarithm of P is within rounding error of a generator, "
                    + "but that generator does not give P back closely enough."
            );
        }

        var (from, to, rate) = LowestRate(principal);
        Prose fault = $"The principal logarithm of P has the rate {rate} from {states[from]} to {states[to]}";
        if (!isComplete)
        {
            return Undecided(
                $"{fault}. But P has eigenvalues that repeat or nearly do, "
                    + $"or too many that are complex, so not all its logarithms could be tried."
            );
        }

        return candidates.Count == 1
            ? No($"{fault}, and the eigenvalues of P allow no other logarithm to be a generator.")
            : No($"{fault}, and every other logarithm that the eigenvalues of P allow has a negative rate too.");
    }

    /// <summary>
    /// The largest imaginary part that a generator's eigenvalue can have if its exponential is
    /// <paramref name="value"/>: at most −trace Q by Gershgorin's discs, and at most cot(π/n) times the real part by
    /// Runnenburg's wedge.
    /// </summary>
    private double WidestAngle(Complex value) =>
        AngleSlack
        + Math.Min(
            -eigenvalues.Sum(other => Math.Log(other.Magnitude)),
            -Math.Log(value.Magnitude) / Math.Tan(Math.PI / Math.Max(2, states.Count))
        );

    /// <summary>
    /// The part of P that belongs to one eigenvalue, or null unless that eigenvalue is clearly single.
    /// </summary>
    private Matrix<Complex>? Projector(Complex value)
    {
        Work.Checkpoint();
        var svd = (Matrix.ToComplex() - (value * Matrix<Complex>.Build.DenseIdentity(states.Count))).Svd();
        var (right, left) = (svd.VT.Row(states.Count - 1).Conjugate(), svd.U.Column(states.Count - 1).Conjugate());
        var overlap = left.DotProduct(right);
        var separation = eigenvalues.Select(other => (other - value).Magnitude).Order().ElementAt(1);
        return separation * overlap.Magnitude > 1e-6 ? right.OuterProduct(left) / overlap : null;
    }

    private (int From, int To, double Rate) LowestRate(Matrix<double> logarithm) =>
        logarithm
            .EnumerateIndexed()
            .Where(entry => entry.Item1 != entry.Item2 || states.Count == 1)
            .MinBy(entry => entry.Item3);

    // Specks of rounding are first taken for missing arrows, and only then for true but tiny rates.
    private ContinuousChain<double>? Verified(Matrix<double> logarithm) =>
        new[] { 1e-11 * logarithm.InfinityNorm(), 0 }
            .Select(least => Repaired(states, (i, j) => Matrix[i, j] > 0 ? logarithm[i, j] : 0, least))
            .FirstOrDefault(chain =>
                chain.TransitionAt(1) is var found
                && Matrix
                    .EnumerateIndexed()
                    .All(entry =>
                        Math.Abs(found.At(entry.Item1, entry.Item2) - entry.Item3) <= (1e-9 * entry.Item3) + 1e-15
                        && found.At(entry.Item1, entry.Item2) > 0 == entry.Item3 > 0
                    )
            );
}
