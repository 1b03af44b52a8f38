using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working behind hitting probabilities and mean times: first-step analysis.</summary>
internal sealed class HittingDerivation<T>(Hitting<T> hitting)
    where T : INumberBase<T>
{
    private readonly Chain<T> chain = hitting.Chain;

    public Derivation Write(Prose title)
    {
        var page = new Derivation(title);
        int[] sure = [.. hitting.OnTheWay.Where(i => hitting.IsSure[i])],
            unsure = [.. hitting.OnTheWay.Where(i => !hitting.IsSure[i])];
        ReadArrows(page, sure);
        if (unsure.Length > 0)
        {
            page.Step("Find the probabilities");
            page.Say($"Condition on the first move: {Law("h", null)}. With the known values put in:");
            Solve(page, "h", unsure, hitting.Chances, i =>
                Scaled<T>.Sum(
                    chain.Moves(i).Where(move => hitting.IsSure[move.Column]).Select(move => (Scaled<T>)move.Value)
                )
            );
        }

        if (sure.Length > 0 && unsure.Length == 0)
        {
            page.Step("Find the mean times");
            page.Say(
                $"{(chain.IsDiscrete ? "The first step takes 1" : "The first stay lasts 1/qᵢ on average")}, "
                    + $"and then the chain starts afresh: {Law("m", Formula.Of(1))}. So:"
            );
            Solve(page, "m", sure, hitting.PartialMeans, _ => Scaled<T>.One);
        }
        else if (unsure.Length > 0)
        {
            page.Step("Find the mean times among the runs that arrive");
            var (g, h) = (Sub("g", "i"), Sub("h", "i"));
            page.Say(
                $"Where {Formula.Of(h, "<", 1)} the mean time is infinite. "
                    + $"The partial mean {g} counts a run that never arrives as 0, so it is finite, "
                    + $"and it is the mean time where {Equation(h, 1)}. The mean among the runs that do arrive is "
                    + $"{new Formula.Ratio(g, h)}. The first move counts only for those runs: {Law("g", h)}. So:"
            );
            Solve(page, "g", hitting.OnTheWay, hitting.PartialMeans, i => hitting.Chances[i]);
        }

        page.Add([
            new Block.Heading("From every start"),
            .. hitting.Describe().Skip(1),
            .. RoundingNote(hitting.PartialMeanTime),
        ]);
        return page;
    }

    private void ReadArrows(Derivation page, int[] sure)
    {
        var (h, m) = (Sub("h", "i"), Sub("m", "i"));
        page.Step("Read what the arrows settle");
        page.Say(
            $"Let {h} be the probability of ever reaching {hitting.To} from state {Letter("i")}, "
                + $"and {m} the mean time that takes. In {hitting.To} itself, {Equation(h, 1)} and {Equation(m, 0)}."
        );
        if (
            chain.States.Subset(Enumerable.Range(0, chain.States.Count).Where(i => hitting.Chances[i].IsZero)) is
            { Count: > 0 } lost
        )
        {
            page.Say($"From {lost} no path leads there, so {Equation(h, 0)} and {Equation(m, Formula.Infinity)}.");
        }

        if (sure.Length > 0)
        {
            page.Say(
                $"From {chain.States.Subset(sure)}, wherever the chain goes on the way it can still get "
                    + $"there. It has finitely many states, so in the end it does: {Equation(h, 1)}."
            );
        }
    }

    private void Solve(Derivation page, string letter, int[] states, Scaled<T>[] values, Func<int, Scaled<T>> constant)
    {
        var isUnknown = states.ToHashSet();
        Formula Unknown(int i) => Sub(letter, chain.States[i]);
        T Lead(int i) => chain.IsDiscrete ? T.One : chain.Exit(i);
        IEnumerable<(int Column, T Value)> Onward(int i) =>
            (chain.IsDiscrete ? chain.Entries.Row(i) : chain.Moves(i)).Where(move => isUnknown.Contains(move.Column));
        Formula Right(int i, Func<int, T, Formula> term) =>
            Sum([
                .. constant(i).IsZero ? [] : new[] { Show(constant(i).Value) },
                .. Onward(i).Select(move => term(move.Column, move.Value)),
            ]);

        page.Add(
            Lines(states.Length, place =>
                Formula.Of(
                    Term(Lead(states[place]), Unknown(states[place])),
                    "=",
                    Right(states[place], (j, weight) => Term(weight, Unknown(j)))
                )
            )
        );
        if (states.Length <= MostInFull)
        {
            var system = new WrittenSystem<T>(chain, states, letter, constant);
            system.Eliminate(page, dropLast: false);
            system.SubstituteBack(page, place => Show(values[states[place]].Value));
        }
        else
        {
            page.Say(
                $"Solve one equation for its unknown, substitute that into the others, and repeat. "
                    + $"With {states.Length} unknowns these steps are too many to list. They give:"
            );
            page.Add(Lines(states.Length, place => Equation(Unknown(states[place]), values[states[place]].Value)));
        }

        var first = states.MaxBy(i => Onward(i).Count());
        var total = constant(first) + Scaled<T>.Sum(Onward(first).Select(move => move.Value * values[move.Column]));
        page.Say($"As a check, put the values into the original equation of {Unknown(first)}:");
        page.Show(
            Formula.Of(
                Equation(Right(first, (j, weight) => Product(weight, values[j].Value)), total.Value),
                "=",
                Term(Lead(first), Unknown(first))
            )
        );
    }

    private Formula Law(string letter, Formula? constant)
    {
        var sum = chain.IsDiscrete
            ? Formula.Of(SumOver(Letter("j")), Sub("p", "i", "j"), Sub(letter, "j"))
            : Formula.Of(SumOver(Letter("j"), "≠", Letter("i")), Sub("q", "i", "j"), Sub(letter, "j"));
        return Equation(
            chain.IsDiscrete ? Sub(letter, "i") : Formula.Of(Sub("q", "i"), Sub(letter, "i")),
            constant is null ? sum : Sum([constant, sum])
        );
    }
}
