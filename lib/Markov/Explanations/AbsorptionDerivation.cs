using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working behind the fundamental matrix and what follows from it.</summary>
internal sealed class AbsorptionDerivation<T>(Absorption<T> absorption)
    where T : INumberBase<T>
{
    private const int MostInvertedByHand = 4;
    private readonly Derivation page = new("Absorption");
    private readonly Chain<T> chain = absorption.Chain;
    private readonly StateSet states = absorption.TransientStates;
    private readonly Formula n = Letter("N");

    /// <summary>I − T, or −T in continuous time.</summary>
    private Formula ToInvert =>
        chain.IsDiscrete ? Formula.Of(Letter("I"), "−", Letter("T")) : Formula.Of(Formula.Negation, Letter("T"));

    public Report ToReport()
    {
        Split();
        page.Step("Find the fundamental matrix");
        var inverse = new Formula.Power(new Formula.Fenced(ToInvert), Formula.Of(-1));
        if (chain.IsDiscrete)
        {
            var series = Sum([Letter("I"), Letter("T"), Power("T", 2), Dots]);
            var visits = Equation(n, series, inverse);
            page.Say($"The expected numbers of visits to the transient states, the start included, are {visits}.");
        }
        else
        {
            page.Say($"The expected times spent in the transient states are {Equation(n, inverse)}.");
        }

        if (states.Count <= MostInvertedByHand)
        {
            Invert();
        }
        else
        {
            page.Say($"With {states.Count} transient states, the row operations that invert it are too many to list.");
        }

        var fundamental = absorption.Fundamental;
        page.Add(Named(n, fundamental));
        page.Step("Add up each row for the mean time");
        page.Say("The time to absorption is the time spent in all the transient states together:");
        page.Add(
            Lines(states.Count, i =>
                Equation(
                    Sub("m", states[i]),
                    Sum(fundamental.Row(states[i]).Select(time => Show(time))),
                    absorption.MeanTime.Values[i]
                )
            )
        );
        MultiplyAndCheck();
        page.Add([new Block.Heading("Result"), .. absorption.Describe().Skip(1), .. RoundingNote(absorption.MeanTime)]);
        return page.ToReport();
    }

    private void Split()
    {
        page.Step("List the transient states first");
        page.Say(
            $"The transient states are {states}, "
                + $"and the chain can end in {Wording.List(absorption.Endings.Select(ending => ending.Name))}."
                + (
                    chain.Classify().IsAbsorbing
                        ? ""
                        : " A closed class is never left, so it counts as one absorbing state."
                )
                + " In this order,"
        );
        var blocks = new Formula.Matrix([
            [Letter("T"), Letter("C")],
            [Formula.Of(0), chain.IsDiscrete ? Letter("I") : Formula.Of(0)],
        ]);
        page.Show(Equation(Letter(chain.IsDiscrete ? "P" : "Q"), blocks));
        page.Add([.. Named(Letter("T"), absorption.TransientBlock), .. Named(Letter("C"), absorption.AbsorbingBlock)]);
    }

    // Gauss–Jordan on [A | I]. A last, hidden column holds the row sums of A, from which each pivot is found without
    // cancellation.
    private void Invert()
    {
        var size = states.Count;
        var block = absorption.TransientBlock;
        var leaks = absorption.AbsorbingBlock.RowSums().Values;
        var identity = Dense.Identity<T>(size);
        T[] FirstRow(int i) => [.. Enumerable.Range(0, size).Select(j => -block.At(i, j)), .. identity[i], leaks[i]];
        T[][] rows = [.. Enumerable.Range(0, size).Select(FirstRow)];
        void MendDiagonal(int i) =>
            rows[i][i] = rows[i][^1] - Arithmetic<T>.Sum(rows[i].Take(size).Where((_, j) => j != i));
        Formula Tableau() =>
            new Formula.Matrix([
                .. rows.Select(row =>
                    (Formula[])[.. row[..size].Select(x => Show(x)), Letter("∣"), .. row[size..^1].Select(x => Show(x))]
                ),
            ]);

        Enumerable.Range(0, size).ToList().ForEach(MendDiagonal);
        page.Say(
            $"Write {ToInvert} beside the identity. "
                + $"The row operations that turn the left half into {Letter("I")} turn the right half into {n}."
        );
        page.Show(Tableau());
        for (var k = 0; k < size; k++)
        {
            var pivot = rows[k][k];
            rows[k] = Array.ConvertAll(rows[k], entry => entry / pivot);
            List<Formula> operations =
                pivot == T.One ? [] : [Formula.Of(Sub("R", k + 1), "→", Term(T.One / pivot, Sub("R", k + 1)))];
            foreach (var i in Enumerable.Range(0, size).Where(i => i != k && !T.IsZero(rows[i][k])))
            {
                var factor = -rows[i][k];
                rows[i] = [.. rows[i].Zip(rows[k], (own, other) => own + (factor * other))];
                operations.Add(Formula.Of(Sub("R", i + 1), "→", Sub("R", i + 1), "+", Term(factor, Sub("R", k + 1))));
            }

            Enumerable.Range(k + 1, size - k - 1).ToList().ForEach(MendDiagonal);
            if (operations.Count > 0)
            {
                page.Say($"Clear column {k + 1}:");
                page.Show([.. operations, Tableau()]);
            }
        }
    }

    private void MultiplyAndCheck()
    {
        var (fundamental, exits, product) = (
            absorption.Fundamental,
            absorption.AbsorbingBlock,
            Formula.Of(n, Letter("C"))
        );
        page.Step("Multiply by C for where it ends");
        page.Say(
            $"The chain is absorbed from some transient state on one of its visits there, "
                + $"so the probabilities of ending in each place are {Equation(Letter("B"), product)}."
        );
        if (Math.Max(states.Count, absorption.Endings.Count) <= MostInvertedByHand)
        {
            page.Show(Equation(Letter("B"), Formula.Of(Matrix(fundamental), Matrix(exits))));
        }

        page.Add(Named(Letter("B"), absorption.Probabilities));
        page.Step("Check");
        page.Say(
            $"Absorption is sure, so each row of {n} times the row sums of {Letter("C")} must give 1. "
                + $"A slip in the inverse would show here."
        );
        var classes = chain.Classify();
        var leaks = Array.ConvertAll(classes.Transient, i =>
            Arithmetic<T>.Sum(
                chain.Moves(i).Where(move => classes.ClassAt(move.Column).IsClosed).Select(move => move.Value)
            )
        );
        page.Add(Lines(states.Count, i => WrittenProduct(fundamental.Row(states[i]), leaks)));
    }

    /// <summary>A row times a column: the products that are not 0, and their sum.</summary>
    private static Formula WrittenProduct(IEnumerable<T> row, T[] column)
    {
        var terms = row.Zip(column).Where(term => !T.IsZero(term.First) && !T.IsZero(term.Second)).ToList();
        var written = Sum(terms.Select(term => Product(term.First, term.Second)));
        var total = Arithmetic<T>.Sum(terms.Select(term => term.First * term.Second));
        return Formula.Of(written, "=", Show(total));
    }
}
