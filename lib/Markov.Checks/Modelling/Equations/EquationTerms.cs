namespace Markov.Checks;

/// <summary>What a question for equations says, as plain data. It gives no equation away.</summary>
/// <param name="Unknowns">The unknowns.</param>
/// <param name="Symbols">The symbols of the coefficients.</param>
/// <param name="TakesValues">Whether the right answer itself only lists the unknowns' values.</param>
internal sealed record EquationTerms(UnknownNames Unknowns, Vocabulary Symbols, bool TakesValues = false)
{
    public const int MostUnknowns = 30;

    public EquationTerms Unrevealing() => this with { Symbols = Symbols.Unrevealing() };

    public static EquationTerms Of(object? answer, UnknownNames unknowns, Vocabulary symbols)
    {
        if (unknowns.Names.Count is 0 or > MostUnknowns || unknowns.Names.Distinct().Count() < unknowns.Names.Count)
        {
            throw new MarkovException(
                $"A system needs from 1 to {MostUnknowns} unknowns, each with a name of its own."
            );
        }

        var text = EquationsShape.TextOf(ResponseReader.Read(answer))
            ?? throw new MarkovException("It must be equations, as text.");
        var system = new EquationReader(text, new(unknowns, symbols));
        var all = Enumerable.Range(0, unknowns.Names.Count);
        foreach (var unused in all.Except(system.Equations.SelectMany(equation => equation.Mentions)))
        {
            throw new MarkovException($"No equation has the unknown {system.Unknowns.Spell(unused)}.");
        }

        Residue[] contradiction = [.. all.Select(_ => default(Residue)), Residue.One];
        if (RowSpan.Of(system.Equations.Select(equation => equation.Residues)).Contains(contradiction))
        {
            throw new MarkovException(
                "The equations contradict each other. If their numbers are rounded, write fractions."
            );
        }

        var used = system.Equations.SelectMany(equation => equation.Row).SelectMany(factor => factor.SymbolNames);
        return new(unknowns, symbols.With(used), EquationsShape.AreSolved(system.Equations));
    }
}
