using System.Numerics;

namespace Markov;

/// <summary>The equations of a continuous chain, written out state by state with its own rates.</summary>
public static class EquationMethods
{
    private const int MostShown = 30;

    /// <summary>vQ = 0, as "outflow = inflow" for each state.</summary>
    public static Report BalanceEquations<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        var columns = chain.Entries.Transpose();
        return Written(
            chain,
            "Balance equations",
            "In the long run the flow out of each state equals the flow into it. Each equation is a column of vQ = 0.",
            j =>
                Formula.Of(
                    Notation.Sum([(chain.Exit(j), V(j))]),
                    "=",
                    Notation.Sum(
                        columns.Row(j).Where(entry => entry.Column != j).Select(entry => (entry.Value, V(entry.Column)))
                    )
                )
        );

        Formula V(int i) => Notation.Indexed("v", chain.States[i]);
    }

    /// <summary>
    /// Kolmogorov's forward equation p′ = pQ, which conditions on the last jump. Each row of P(t) obeys it too.
    /// </summary>
    public static Report ForwardEquations<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> =>
        Differential(
            chain,
            chain.Entries.Transpose(),
            "Forward equations",
            "The probability of each state falls by what flows out and rises by what flows in. "
                + "Each equation is a column of p′ = pQ.",
            i => Notation.Indexed("p", chain.States[i])
        );

    /// <summary>
    /// Kolmogorov's backward equation P′ = QP for one column of P(t), which conditions on the first jump.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="to">The state in which the chain is to be at time t.</param>
    public static Report BackwardEquations<T>(this ContinuousChain<T> chain, object to)
        where T : INumberBase<T>
    {
        var target = chain.States[chain.States.IndexOf(to)];
        return Differential(
            chain,
            chain.Entries,
            "Backward equations",
            $"The chance of being in {target} at time t, from each start. "
                + $"It begins at 1 from {target} and at 0 from elsewhere. Each equation uses a row of Q, as P′ = QP.",
            i => Notation.Indexed("p", chain.States[i], target)
        );
    }

    private static Report Differential<T>(
        ContinuousChain<T> chain,
        SparseMatrix<T> factors,
        string title,
        Prose meaning,
        Func<int, Formula> unknown
    )
        where T : INumberBase<T> =>
        Written(chain, title, meaning, i =>
            Formula.Of(
                Notation.Call(Formula.Of(unknown(i), new Formula.Operator("′", IsPrefix: true)), Notation.Time),
                "=",
                Notation.Sum(
                    factors
                        .Row(i)
                        .OrderBy(entry => entry.Column != i)
                        .Select(entry => (entry.Value, Notation.Call(unknown(entry.Column), Notation.Time)))
                )
            )
        );

    private static Report Written<T>(ContinuousChain<T> chain, string title, Prose meaning, Func<int, Formula> equation)
        where T : INumberBase<T>
    {
        var count = chain.States.Count;
        Block[] blocks =
        [
            new Block.Heading(title),
            new Block.Paragraph(meaning),
            new Block.Equations([.. Enumerable.Range(0, Math.Min(count, MostShown)).Select(equation)]),
        ];
        return new(
            count > MostShown
                ? [.. blocks, new Block.Note($"Showing {MostShown} of {Wording.Count(count, "equation")}.")]
                : blocks
        );
    }
}
