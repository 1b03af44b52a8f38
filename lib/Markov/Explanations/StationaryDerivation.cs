using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working behind a stationary vector.</summary>
internal sealed class StationaryDerivation<T>(StationaryDistribution<T> stationary)
    where T : INumberBase<T>
{
    private const int MostClasses = 4;
    private readonly Chain<T> chain = stationary.LongRun.Chain;
    private readonly SparseMatrix<T> columns = stationary.LongRun.Chain.Entries.Transpose();
    private readonly Scaled<T>[] shares = stationary.LongRun.Shares;
    private readonly Derivation page = new("The stationary vector");

    public Report ToReport()
    {
        var (classes, v) = (chain.Classify(), Letter("v"));
        var law = chain.IsDiscrete ? Formula.Of(v, "=", v, Letter("P")) : Formula.Of(v, Letter("Q"), "=", 0);
        page.Say($"We look for a row vector {v} with {law} whose entries sum to 1.");
        if (classes.TransientStates.Count > 0)
        {
            page.Say(
                $"The transient states {classes.TransientStates} are in the end left for good, "
                    + $"so their entries are 0 and drop out of the equations."
            );
        }

        if (!stationary.IsUnique)
        {
            page.Say(
                $"There are {classes.ClosedClasses.Count} closed classes. "
                    + $"Nothing flows between them, so each is solved on its own, with 0 outside it."
            );
        }

        foreach (var closed in classes.ClosedClasses.Take(MostClasses))
        {
            Solve(closed, stationary.IsUnique ? "" : $" of {closed}");
        }

        page.Add(new Block.Heading("Result"));
        if (classes.ClosedClasses.Count > MostClasses)
        {
            page.Say("The other closed classes are solved in the same way.");
        }

        page.Add([.. stationary.Describe(), .. RoundingNote(shares.Select(share => share.Value))]);
        return page.ToReport();
    }

    private void Solve(CommunicatingClass closed, string ofClass)
    {
        var members = closed.Members;
        if (closed.IsAbsorbing)
        {
            page.Step($"Read off the vector{ofClass}");
            page.Say(
                $"The state {closed.States[0]} is absorbing, so it keeps all the probability: "
                    + $"{Equation(Unknown(members[0]), 1)}."
            );
            return;
        }

        page.Step($"Write the balance equations{ofClass}");
        page.Say(
            chain.IsDiscrete
                ? "There is one per state: its probability equals all that arrives in one step. "
                    + "The coefficients are that state's column of P."
                : "There is one per state: the flow out equals the flow in. "
                    + "The rates on the right are that state's column of Q."
        );
        page.Add(
            Lines(members.Length, i =>
                Formula.Of(
                    Term(Lead(members[i]), Unknown(members[i])),
                    "=",
                    Inflow(members[i], (j, weight) => Term(weight, Unknown(j)))
                )
            )
        );

        var system = members.Length <= MostInFull ? new WrittenSystem<T>(chain, members, "v", constant: null) : null;
        var free = system is null
            ? members.MaxBy(i => Decimals.Approximate(shares[i].Value) ?? 0)
            : members[system.Last];
        page.Step("Drop one equation");
        page.Say(
            $"Adding all the equations gives the same on both sides, so any one follows from the others. "
                + $"Drop that of {Unknown(free)}, and use instead"
        );
        page.Show(Equation(Sum(members.Select(Unknown)), 1));

        page.Step("Substitute");
        T Multiple(int i) => (shares[i] / shares[free]).Value;
        if (system is null)
        {
            page.Say(
                $"Solve one equation for its unknown, substitute that into the others, and repeat. "
                    + $"With {members.Length} states these steps are too many to list. "
                    + $"They leave every unknown as a multiple of {Unknown(free)}:"
            );
            int[] others = [.. members.Where(i => i != free)];
            page.Add(Lines(others.Length, i => Equation(Unknown(others[i]), Term(Multiple(others[i]), Unknown(free)))));
        }
        else
        {
            system.Eliminate(page, dropLast: true);
            system.SubstituteBack(page, i => Term(Multiple(members[i]), Unknown(free)));
        }

        page.Step("Normalise");
        page.Say($"Every entry is now a multiple of {Unknown(free)}, and they sum to 1:");
        page.Show(
            Equation(Formula.Of(new Formula.Fenced(Sum(members.Select(i => Show(Multiple(i))))), Unknown(free)), 1)
        );
        int[] freeFirst = [free, .. members.Where(i => i != free)];
        page.Add(
            Lines(members.Length, place =>
                freeFirst[place] is var i && i == free
                    ? Equation(Unknown(i), shares[i].Value)
                    : Equation(Unknown(i), Product(Multiple(i), shares[free].Value), shares[i].Value)
            )
        );
        Check(free);
    }

    private void Check(int dropped)
    {
        page.Step("Check");
        page.Say("The dropped equation was not used, so it tests the answer. Its right side and its left side agree:");
        var inflow = Scaled<T>.Sum(Sources(dropped).Select(source => shares[source.Column] * source.Value));
        var left = Term(Lead(dropped), Unknown(dropped));
        page.Show(
            Equation(Inflow(dropped, (j, weight) => Product(weight, shares[j].Value)), inflow.Value),
            chain.IsDiscrete
                ? Equation(left, shares[dropped].Value)
                : Equation(left, Product(Lead(dropped), shares[dropped].Value), (shares[dropped] * Lead(dropped)).Value)
        );
    }

    private Formula Unknown(int state) => Sub("v", chain.States[state]);

    private T Lead(int state) => chain.IsDiscrete ? T.One : chain.Exit(state);

    private IEnumerable<(int Column, T Value)> Sources(int state) =>
        columns
            .Row(state)
            .Where(source => !shares[source.Column].IsZero && (chain.IsDiscrete || source.Column != state));

    private Formula Inflow(int state, Func<int, T, Formula> term) =>
        Sum(Sources(state).Select(source => term(source.Column, source.Value)));
}
