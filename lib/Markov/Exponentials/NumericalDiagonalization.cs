using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace Markov;

/// <summary>
/// Q = BDB⁻¹ in doubles, so that P(t) = B·exp(Dt)·B⁻¹. A pair of eigenvalues a ± bi is kept real, as the block [a b; −b
/// a] of D, whose exponential is a rotation that decays.
/// </summary>
public sealed class NumericalDiagonalization : Result
{
    private const double WorstCondition = 1e6;

    internal NumericalDiagonalization(StateSet states, double[][] generator, int closedClasses)
    {
        var unit = generator.Max(row => row.Max(Math.Abs)) is > 0 and var fastest ? fastest : 1;
        var evd = (Matrix<double>.Build.DenseOfRowArrays(generator) / unit).Evd();

        // The sort is stable, so a conjugate pair stays together. Each closed class has an eigenvalue of exactly 0.
        int[] order = [.. Enumerable.Range(0, states.Count).OrderByDescending(k => evd.EigenValues[k].Real)];
        Eigenvalues = [.. order.Select((k, place) => place < closedClasses ? Complex.Zero : evd.EigenValues[k] * unit)];
        if (Eigenvalues.Skip(closedClasses).Any(value => value.Real > -1e-10 * unit))
        {
            throw new MarkovException(
                "The rates of this chain differ too widely for doubles to find its slow eigenvalues. "
                    + "TransitionAt(t) does not need them."
            );
        }

        var vectors = Matrix<double>.Build.DenseOfColumnVectors(
            order.Select((k, place) => evd.EigenVectors.Column(k) / Scale(k, Eigenvalues[place]))
        );
        if (!(vectors.ConditionNumber() < WorstCondition))
        {
            throw new MarkovException(
                "This generator has too few independent eigenvectors to be diagonalised, "
                    + "or is too close to one that has. That happens when an eigenvalue repeats, "
                    + "as in a row of stages with equal rates. TransitionAt(t) works for every generator."
            );
        }

        var modes = StateSet.Declare(Enumerable.Range(1, states.Count).Select(k => $"mode {k}"));
        RightEigenvectors = new(states, modes, vectors.ToRowArrays(), "Eigenvectors B") { Corner = "" };
        LeftEigenvectors = new(modes, states, vectors.Inverse().ToRowArrays(), "Inverse B⁻¹") { Corner = "" };
        Diagonal = Blocks(value => value, "Eigenvalues D");

        // The largest entry becomes 1. The two columns of a pair must be scaled alike.
        double Scale(int k, Complex value) =>
            value.Imaginary == 0
                ? evd.EigenVectors.Column(k).MaxBy(Math.Abs)
                : Math.Max(
                    evd.EigenVectors.Column(k).AbsoluteMaximum(),
                    evd.EigenVectors.Column(k + Math.Sign(value.Imaginary)).AbsoluteMaximum()
                );
    }

    /// <summary>The eigenvalues, from the largest real part, 0, downwards.</summary>
    public IReadOnlyList<Complex> Eigenvalues { get; }

    /// <summary>B, whose columns are the right eigenvectors.</summary>
    public StateMatrix<double> RightEigenvectors { get; }

    /// <summary>D, with the eigenvalues on its diagonal.</summary>
    public StateMatrix<double> Diagonal { get; }

    /// <summary>B⁻¹, whose rows are the left eigenvectors.</summary>
    public StateMatrix<double> LeftEigenvectors { get; }

    /// <summary>exp(Dt), in which each eigenvalue is exponentiated on its own.</summary>
    public StateMatrix<double> DiagonalAt(double time)
    {
        Require.Time(time);
        return Blocks(value => Complex.Exp(value * time), "exp(Dt)");
    }

    /// <summary>
    /// B·exp(Dt)·B⁻¹. The modes cancel each other, so a probability near 0 is lost in rounding and may come out
    /// negative.
    /// </summary>
    public StateMatrix<double> TransitionAt(double time) =>
        (RightEigenvectors * DiagonalAt(time) * LeftEigenvectors).Map(
            value => value,
            $"{Notation.P(time)} by diagonalisation"
        );

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Paragraph("Q = BDB⁻¹, so P(t) = B·exp(Dt)·B⁻¹."),
            .. Shown(RightEigenvectors),
            .. Shown(Diagonal),
            .. Shown(LeftEigenvectors),
        ];

    // Rounding leaves specks such as 2e-17 where an entry is 0.
    private static Block[] Shown(StateMatrix<double> matrix)
    {
        var speck = 1e-14 * matrix.ToRows().Max(row => row.Max(Math.Abs));
        double Cleaned(double entry) => Math.Abs(entry) < speck ? 0 : entry;
        return
        [
            new Block.Heading(matrix.Title),
            Table.Of(
                matrix.Rows.Count,
                matrix.Columns.Count + 1,
                j => j > 0 ? matrix.Columns[j - 1] : null,
                (i, j) => j > 0 ? Cleaned(matrix.At(i, j - 1)) : matrix.Rows[i]
            ),
        ];
    }

    private StateMatrix<double> Blocks(Func<Complex, Complex> function, string title) =>
        new(LeftEigenvectors.Rows, LeftEigenvectors.Rows, (i, j) => BlockEntry(function, i, j), title) { Corner = "" };

    // A real eigenvalue is a block of its own. A complex one shares a 2 × 2 block with its conjugate.
    private double BlockEntry(Func<Complex, Complex> function, int i, int j)
    {
        if (i == j)
        {
            return function(Eigenvalues[i]).Real;
        }

        var conjugate = i + Math.Sign(Eigenvalues[i].Imaginary);
        return j == conjugate ? function(Eigenvalues[i]).Imaginary : 0;
    }
}
