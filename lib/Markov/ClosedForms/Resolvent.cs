using System.Numerics;

namespace Markov;

/// <summary>
/// The exact eigenvalues of a chain's matrix A, and the partial fractions of (xI − A)⁻¹ that go with them. If a term is
/// C/(x − r)ᵏ⁺¹, then exp(At) has the term C·tᵏ/k!·eʳᵗ and Aⁿ has C·(n choose k)·rⁿ⁻ᵏ, whether or not A is
/// diagonalisable.
/// </summary>
internal sealed class Resolvent
{
    public const int MostStates = 20;

    // The coefficients of 1, x, x², … in the adjugate of xI − A.
    private readonly Symbolic[][][] adjugate;

    // For each root, the Taylor coefficients there of the characteristic polynomial with that root divided out.
    private readonly Surd[][] cofactors;

    public Resolvent(Chain<Symbolic> chain)
    {
        Chain = chain;
        var size = chain.States.Count;
        if (size > MostStates)
        {
            throw new MarkovException(
                $"Exact eigenvalues are limited to {MostStates} states, "
                    + $"and this chain has {Wording.Whole(size)}. {Advice}"
            );
        }

        var (polynomial, matrices) = CharacteristicPolynomial.Of(chain.Entries);
        (Characteristic, adjugate) = ([.. Enumerable.Reverse(polynomial)], [.. Enumerable.Reverse(matrices)]);
        Roots =
        [
            .. FindRoots(polynomial)
                .OrderBy(root => !(root.Value - StationaryRoot).IsZero)
                .ThenByDescending(root => Persistence(root.Value)),
        ];
        cofactors =
        [
            .. Roots.Select(root => Taylor(Characteristic, root.Value, 2 * root.Multiplicity)[root.Multiplicity..]),
        ];
        Modes =
        [
            .. Roots.SelectMany(root =>
                Enumerable.Range(0, root.Multiplicity).Select(order => new Mode(root.Value, order, chain.IsDiscrete))
            ),
        ];
    }

    public Chain<Symbolic> Chain { get; }

    /// <summary>The coefficients of 1, x, x², … in det(xI − A).</summary>
    public Symbolic[] Characteristic { get; }

    /// <summary>
    /// The eigenvalues, slowest to fade first. One with a square root in it also stands for its conjugate.
    /// </summary>
    public IReadOnlyList<(Surd Value, int Multiplicity)> Roots { get; }

    public IReadOnlyList<Mode> Modes { get; }

    public Surd StationaryRoot => Chain.IsDiscrete ? Symbolic.One : Symbolic.Zero;

    private string Advice =>
        (
            Chain.Entries.Entries().All(entry => entry.Value.Constant is not null)
                ? "For numbers, use "
                : "Give the symbols values with With(...), and use "
        )
        + (Chain.IsDiscrete ? "Power(n)" : "TransitionAt(t)")
        + " or Eigenvalues().";

    /// <summary>
    /// The coefficient of each of <see cref="Modes"/> in the chance of being among the targets, from a start.
    /// </summary>
    public Surd[] Coefficients(Symbolic[] start, int[] targets)
    {
        var numerator = Array.ConvertAll(adjugate, matrix =>
            Arithmetic<Symbolic>.Sum(
                start
                    .Index()
                    .Where(from => from.Item != 0)
                    .SelectMany(from => targets.Select(j => from.Item * matrix[from.Index][j]))
            )
        );
        return
        [
            .. Roots.SelectMany(
                (root, i) => Enumerable.Reverse(Divide(Taylor(numerator, root.Value, root.Multiplicity), cofactors[i]))
            ),
        ];
    }

    // By Horner's rule, once per coefficient.
    private static Surd[] Taylor(Symbolic[] polynomial, Surd centre, int count)
    {
        Work.Checkpoint();
        Surd[] shifted = [.. polynomial, .. new Symbolic[count]];
        for (var done = 0; done < count; done++)
        {
            for (var i = polynomial.Length - 2; i >= done; i--)
            {
                shifted[i] += centre * shifted[i + 1];
            }
        }

        return shifted[..count];
    }

    private static Surd[] Divide(Surd[] series, Surd[] divisor)
    {
        var quotient = new Surd[series.Length];
        for (var k = 0; k < series.Length; k++)
        {
            quotient[k] =
                Enumerable.Range(0, k).Aggregate(series[k], (rest, i) => rest - (quotient[i] * divisor[k - i]))
                / divisor[0];
        }

        return quotient;
    }

    private IEnumerable<(Surd Value, int Multiplicity)> FindRoots(Symbolic[] polynomial)
    {
        foreach (var (coefficients, power) in CharacteristicPolynomial.Factors(polynomial))
        {
            if (coefficients is [var c, var b, var a])
            {
                var root = Surd.SquareRoot((b * b) - (4 * a * c));
                yield return ((root - b) / (2 * a), power);

                // Only if the factor was too large to split by the general method.
                if (root.IsRational)
                {
                    yield return ((-root.A - b) / (2 * a), power);
                }
            }
            else
            {
                yield return coefficients is [var constant, var slope]
                    ? (-constant / slope, power)
                    : throw Unsolvable(coefficients);
            }
        }
    }

    private MarkovException Unsolvable(Symbolic[] factor)
    {
        var monic = TermLayout.Polynomial([.. factor.Select(coefficient => coefficient / factor[^1])], Chain);
        return new(
            $"No closed form was found: {factor.Length - 1} of the eigenvalues are the roots of "
                + $"{Wording.Shorten(monic.ToString())}, "
                + $"and only factors of degree 1 and 2 are solved exactly. {Advice}"
        );
    }

    // Symbols get small sample values, since this only decides the order in which terms are written.
    private double Persistence(Surd root)
    {
        var value = Sample(root.A) + (Sample(root.B) * Complex.Sqrt(Sample(root.D)));
        return Chain.IsDiscrete ? value.Magnitude : value.Real;

        static double Sample(Symbolic part) =>
            part.Constant?.ToDouble() ?? (part.Numerator.Evaluate(_ => 0.1) / part.Denominator.Evaluate(_ => 0.1));
    }
}
