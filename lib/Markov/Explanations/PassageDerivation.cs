using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working behind a first passage from one start.</summary>
internal static class PassageDerivation
{
    public static Report OfMean<T>(FirstPassage<T> passage)
        where T : INumberBase<T>
    {
        var (chain, hitting) = (passage.Chain, passage.Hitting);
        var page = new HittingDerivation<T>(hitting).Write(passage.Title);
        if (passage.Starts is not [var start])
        {
            page.Step("Weight by the start");
            page.Say(
                "Multiply each state's probability and partial mean by the chance of starting there, "
                    + "and add. From a target, these are the values for a return, one move later."
            );
            page.Show(
                Equation(
                    Letter("h"),
                    Sum(passage.Starts.Select(i => Product(passage.Start[i], passage.ChanceFrom(i).Value))),
                    passage.Probability
                ),
                Equation(
                    Letter("g"),
                    Sum(passage.Starts.Select(i => Product(passage.Start[i], passage.PartialFrom(i).Value))),
                    passage.PartialMeanTime
                )
            );
        }
        else if (hitting.IsTarget[start] && passage.Next(start).Any())
        {
            Formula Onward(Scaled<T>[] values, params Formula[] own) =>
                Sum([.. own, .. passage.Next(start).Select(move => Product(move.Value, values[move.Column].Value))])
                    is var sum
                && chain.IsDiscrete
                    ? sum
                    : new Formula.Ratio(sum, Show(chain.Exit(start)));
            page.Step("Make the first move");
            page.Say(
                $"A return is one move from {chain.States[start]}, "
                    + $"followed by reaching {passage.To} from wherever that move ends. "
                    + $"Its probability and its {(passage.IsSure ? "" : "partial ")}mean time are"
            );
            page.Show(
                Equation(Letter("h"), Onward(hitting.Chances), passage.Probability),
                Equation(
                    Letter(passage.IsSure ? "m" : "g"),
                    Onward(hitting.PartialMeans, Show(passage.Probability)),
                    passage.PartialMeanTime
                )
            );
        }

        page.Add([new Block.Heading("Result"), .. passage.Describe().Skip(1)]);
        return page.ToReport();
    }

    public static Report OfSeries<T>(DiscreteFirstPassage<T> passage, int steps)
        where T : INumberBase<T>
    {
        var (page, series) = (new Derivation(passage.Title), passage.Series(steps));
        page.Say($"Let {F("n")} be the probability of arriving for the first time on step {Letter("n")}.");
        if (passage is { Starts: [var from], Targets: [var to] })
        {
            ByRenewal(page, (DiscreteChain<T>)passage.Chain, from, to, series);
        }
        else
        {
            ByRemoval(page, passage, series);
        }

        page.Step("Check");
        page.Say("These events exclude each other, so their sum cannot pass the probability of ever arriving:");
        page.Show(
            Formula.Of(Equation(Sum(series.Select(value => Show(value))), series.Total), "≤", Show(passage.Probability))
        );
        page.Add([new Block.Heading("Result"), .. series.Describe().Skip(1), .. RoundingNote(series)]);
        return page.ToReport();
    }

    private static Formula F(object step) => Call(Letter("f"), step);

    private static void ByRenewal<T>(Derivation page, DiscreteChain<T> chain, int from, int to, PassageSeries<T> series)
        where T : INumberBase<T>
    {
        T[] Arrivals(int start) =>
            [
                .. StepMethods
                    .Iterates(chain, UserVector.ReadStart<T>(chain.States, chain.States[start]))
                    .Take(series.Count + 1)
                    .Select(vector => vector.Values[to]),
            ];
        Formula P(int start, object step) => Call(Sub("p", chain.States[start], chain.States[to]), step);
        var (there, back, n, k) = (Arrivals(from), Arrivals(to), Letter("n"), Letter("k"));

        page.Step("Write the recursion");
        page.Say(
            $"To be in {chain.States[to]} on step {n}, the chain first arrives on some step {k} and is "
                + $"there again {Formula.Of(n, "−", k)} steps later. Taking away the earlier arrivals leaves"
        );
        page.Show(Formula.Of(F("n"), "=", P(from, "n"), "−", SumOver(k, "<", n), F("k"), P(to, Formula.Of(n, "−", k))));

        page.Step("Take what is needed from the powers of P");
        object[] header = ["step n", P(from, "n"), P(to, "n")];
        page.Add(
            Table.Of(
                series.Count,
                from == to ? 2 : 3,
                j => header[j],
                (i, j) =>
                    j switch
                    {
                        0 => i + 1,
                        1 => there[i + 1],
                        _ => (object)back[i + 1],
                    }
            )
        );

        page.Step("Work upwards from step 1");
        page.Add(Lines(series.Count, i =>
            {
                var earlier = Sum(Enumerable.Range(1, i).Select(first => Product(series[first], back[i + 1 - first])));
                return Equation(
                    F(i + 1),
                    i == 0
                        ? P(from, 1)
                        : Formula.Of(Show(there[i + 1]), "−", i == 1 ? earlier : new Formula.Fenced(earlier)),
                    series[i + 1]
                );
            }));
    }

    private static void ByRemoval<T>(Derivation page, DiscreteFirstPassage<T> passage, PassageSeries<T> series)
        where T : INumberBase<T>
    {
        var chain = passage.Chain;
        page.Step("Follow the runs that have not arrived");
        page.Say(
            $"Begin with the starting distribution, in the order {chain.States}, "
                + $"and multiply by {Letter("P")}. What lands in {passage.To} has just arrived: add it up, "
                + $"then set it to 0 so that it cannot arrive again."
        );
        var travelling = passage.Start;
        for (var step = 1; step <= Math.Min(series.Count, MostInFull); step++)
        {
            var next = chain.Entries.LeftMultiply(travelling);
            page.Show(
                Equation(Formula.Of(Vector(travelling), Letter("P")), Vector(next)),
                Equation(F(step), Sum(passage.Targets.Select(target => Show(next[target]))), series[step])
            );
            Array.ForEach(passage.Targets, target => next[target] = T.Zero);
            travelling = next;
        }

        if (series.Count > MostInFull)
        {
            page.Say("The later steps go the same way.");
        }
    }
}
