using System.Numerics;

namespace Markov.Display;

/// <summary>Pictures of a chain's structure.</summary>
public static class DiagramMethods
{
    /// <summary>
    /// The transition diagram, or in continuous time the rate diagram. A chain of more than 25 states, or with too many
    /// arrows to read, is shown as the ends of its line, its graph of classes or a heat map, with a note that says so.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="labels">How to write the numbers on the arrows.</param>
    /// <param name="diagonal">In continuous time, whether to draw the diagonal of Q as loops.</param>
    /// <param name="down">States to shade as down.</param>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public static Figure Diagram<T>(
        this Chain<T> chain,
        ArrowLabels labels = ArrowLabels.Automatic,
        bool diagonal = false,
        params object[] down
    )
        where T : INumberBase<T>
    {
        var diagram = new ChainDiagram<T>(chain, labels, diagonal);
        return down.Length == 0 ? diagram.Undecorated() : diagram.WithDown(chain.States.IndicesOf(down));
    }

    /// <summary>
    /// The diagram with one colour for each communicating class, and a dashed outline for transient states.
    /// </summary>
    public static Figure ClassDiagram<T>(this Chain<T> chain, ArrowLabels labels = ArrowLabels.Automatic)
        where T : INumberBase<T> => new ChainDiagram<T>(chain, labels, diagonal: false).ByClass();

    /// <summary>
    /// The tree with its branch probabilities and path products. Selected paths are highlighted and totalled.
    /// </summary>
    /// <exception cref="MarkovException">The tree has more than 36 paths, or is too wide to read.</exception>
    public static Figure Diagram<T>(this PathTree<T> tree)
        where T : INumberBase<T> =>
        TreePicture<T>.Of(tree)
        ?? throw new MarkovException(
            $"A tree of {Wording.Count(tree.AllPaths.Count, "path")} and "
                + $"{Wording.Count(tree.AllPaths[0].Factors.Count, "step")} is too large to draw: "
                + $"there is room for {TreePicture<T>.MostPaths} paths of about 8 steps. "
                + $"Ask for fewer steps, or leave out Diagram() to see its table."
        );

    /// <summary>The rate diagram with the down states shaded.</summary>
    public static Figure Diagram<T>(this Reliability<T> system)
        where T : INumberBase<T> => system.Chain.Diagram(down: system.Down);

    /// <summary>
    /// The first rungs of the endless ladder, and the general one where the rates depend on the state.
    /// </summary>
    public static Figure Diagram<T>(this InfiniteChain<T> chain)
        where T : INumberBase<T>
    {
        var rates = chain.Rates;
        return new InfiniteLadder(
            rates.Up,
            rates.Down,
            rates.UpFormula,
            rates.DownFormula,
            rates.RegularFrom,
            rates.IsDiscrete
        ).Draw(LabelsFor<T>());
    }

    /// <summary>The ladder of the number of customers, which is endless if the queue has no capacity.</summary>
    public static Figure Diagram<T>(this QueueModel<T> queue)
        where T : INumberBase<T>
    {
        Symbolic Up(int customers) => Arithmetic<Symbolic>.From(queue.ArrivalRate(customers));
        Symbolic Down(int customers) =>
            customers == 0 ? 0 : Math.Min(customers, queue.Servers) * Arithmetic<Symbolic>.From(queue.ServiceRate(1));
        return queue.Capacity is null
            ? new InfiniteLadder(Up, Down, new(Up(0)), new(Down(queue.Servers)), queue.Servers, IsDiscrete: false).Draw(
                LabelsFor<T>()
            )
            : queue.ToChain().Diagram();
    }

    /// <summary>The endless ladder of the population's size, in which 0 absorbs.</summary>
    public static Figure Diagram<T>(this LinearPopulation<T> population)
        where T : INumberBase<T>
    {
        var (birth, death) = (
            Arithmetic<Symbolic>.From(population.BirthRate),
            Arithmetic<Symbolic>.From(population.DeathRate)
        );
        return new InfiniteLadder(
            n => n * birth,
            n => n * death,
            new(StateFormula.N * birth),
            new(StateFormula.N * death),
            0,
            IsDiscrete: false
        ).Draw(LabelsFor<T>());
    }

    /// <summary>How the units are wired: in series, in parallel, or k out of n.</summary>
    /// <exception cref="MarkovException">There are more than 24 units.</exception>
    public static BlockDiagram BlockDiagram<T>(this RepairableSystem<T> system)
        where T : INumberBase<T>
    {
        var units = Enumerable.Range(1, system.Units).Select(unit => $"unit {unit}");
        if (system.Needed == system.Units)
        {
            return Display.BlockDiagram.Series(units);
        }

        return system.Needed == 1
            ? Display.BlockDiagram.Parallel(units)
            : Display.BlockDiagram.KOutOfN(system.Needed, units);
    }

    /// <summary>
    /// The pattern as a grid of stars and zeros, or the patterns of some powers side by side: <c>StarGrid(1, 2, 3)</c>.
    /// </summary>
    /// <exception cref="MarkovException">A power is negative, or there are more than 12.</exception>
    public static Figure StarGrid(this StarPattern pattern, params int[] powers) => StarGridPicture.Of(pattern, powers);

    /// <inheritdoc cref="StarGrid(StarPattern, int[])"/>
    public static Figure StarGrid<T>(this DiscreteChain<T> chain, params int[] powers)
        where T : INumberBase<T> => chain.Pattern().StarGrid(powers);

    /// <summary>
    /// The matrix with the transient states first and its blocks marked, which for an absorbing chain are P = [T C; 0
    /// I].
    /// </summary>
    public static Figure CanonicalBlocks<T>(this Chain<T> chain)
        where T : INumberBase<T> => CanonicalPicture.Of(chain);

    private static ArrowLabels LabelsFor<T>()
        where T : INumberBase<T> => Arithmetic<T>.IsExact ? ArrowLabels.Automatic : ArrowLabels.Decimals;
}
