using System.Numerics;

namespace Markov;

/// <summary>
/// A chain's matrix as BDB⁻¹, exactly: D holds the eigenvalues, the columns of B are right eigenvectors, and the rows
/// of B⁻¹ are left ones.
/// </summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public sealed class Diagonalization<T> : Result
    where T : INumberBase<T>
{
    private readonly Resolvent resolvent;

    internal Diagonalization(Resolvent resolvent)
    {
        this.resolvent = resolvent;
        var (chain, formula) = (resolvent.Chain, new ClosedFormMatrix(resolvent));
        var instead = $"{(chain.IsDiscrete ? "PowerFormula()" : "TransitionFormula()")} still gives a closed form.";
        var triples = new List<(Symbolic Value, Symbolic[] Left, Symbolic[] Right)>();
        foreach (var (index, mode) in resolvent.Modes.Index())
        {
            if (!mode.Root.IsRational)
            {
                throw new MarkovException(
                    $"The eigenvalue {Wording.Shorten(TermLayout.Of(mode.Root).ToString())} is not "
                        + $"rational, so its eigenvectors are not either. {instead}"
                );
            }

            var coefficients = formula.Map(entry => entry.Coefficients[index].A);
            if (mode.Order == 0)
            {
                triples.AddRange(
                    Eigenvectors(coefficients, sumsToOne: index == 0)
                        .Select(pair => (mode.Root.A, pair.Left, pair.Right))
                );
            }
            else if (coefficients.Any(row => row.Any(value => value != 0)))
            {
                throw new MarkovException(
                    $"The matrix cannot be diagonalised: its repeated eigenvalue "
                        + $"{Decimals.InMessage(mode.Root.A)} has too few eigenvectors. {instead}"
                );
            }
        }

        Eigenvalues = [.. triples.Select(triple => Arithmetic<T>.From(triple.Value))];
        LeftEigenvectors = [.. triples.Select(triple => Vector(triple.Left, "left eigenvector"))];
        RightEigenvectors = [.. triples.Select(triple => Vector(triple.Right, "right eigenvector"))];

        StateVector<T> Vector(Symbolic[] values, string label) =>
            new(chain.States, [.. values.Select(value => Arithmetic<T>.From(value))], label);
    }

    /// <summary>
    /// The eigenvalues, each as often as it is repeated. Those of the stationary vectors come first, then the slowest
    /// to fade.
    /// </summary>
    public IReadOnlyList<T> Eigenvalues { get; }

    /// <summary>
    /// The rows of B⁻¹, in the order of <see cref="Eigenvalues"/>. A stationary one sums to 1; in the others the first
    /// nonzero entry is 1.
    /// </summary>
    public IReadOnlyList<StateVector<T>> LeftEigenvectors { get; }

    /// <summary>The columns of B, in the order of <see cref="Eigenvalues"/>.</summary>
    public IReadOnlyList<StateVector<T>> RightEigenvectors { get; }

    internal override IEnumerable<Block> Describe()
    {
        Formula b = new Formula.Identifier("B"),
            d = new Formula.Identifier("D"),
            inverse = new Formula.Power(b, Formula.Of(-1));
        return
        [
            new Block.Heading($"Diagonalisation {Formula.Of(TermLayout.MatrixName(resolvent), "=", b, d, inverse)}"),
            new Block.Equations(
                TermLayout.CharacteristicEquation(resolvent),
                Formula.Of(d, "=", Matrix((i, j) => i == j ? Eigenvalues[i] : T.Zero)),
                Formula.Of(b, "=", Matrix((i, j) => RightEigenvectors[j].Values[i])),
                Formula.Of(inverse, "=", Matrix((i, j) => LeftEigenvectors[i].Values[j]))
            ),
        ];

        Formula Matrix(Func<int, int, T> entry) =>
            new Formula.Matrix(Dense.Create(Eigenvalues.Count, Eigenvalues.Count, (i, j) => Formula.Of(entry(i, j))));
    }

    // The projection onto an eigenvalue's space is its pivot columns times its reduced rows, and those are the
    // eigenvectors.
    private static IEnumerable<(Symbolic[] Left, Symbolic[] Right)> Eigenvectors(
        Symbolic[][] projection,
        bool sumsToOne
    )
    {
        var basis = new List<(int Pivot, Symbolic[] Row)>();
        foreach (var given in projection)
        {
            Work.Checkpoint();
            var row = basis.Aggregate(given, (rest, known) => Without(rest, known.Row, known.Pivot));
            if (Array.FindIndex(row, value => value != 0) is >= 0 and var pivot)
            {
                var scaled = Array.ConvertAll(row, value => value / row[pivot]);
                basis = [.. basis.Select(known => (known.Pivot, Without(known.Row, scaled, pivot))), (pivot, scaled)];
            }
        }

        return basis
            .OrderBy(known => known.Pivot)
            .Select(known =>
            {
                var scale = sumsToOne ? Arithmetic<Symbolic>.Sum(known.Row) : 1;
                return (
                    Array.ConvertAll(known.Row, value => value / scale),
                    Array.ConvertAll(projection, row => row[known.Pivot] * scale)
                );
            });

        static Symbolic[] Without(Symbolic[] row, Symbolic[] other, int pivot) =>
            [.. row.Zip(other, (a, b) => a - (row[pivot] * b))];
    }
}
