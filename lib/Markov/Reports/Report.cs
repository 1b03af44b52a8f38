namespace Markov;

/// <summary>Text, formulas and tables to be read, such as the working behind a result.</summary>
public sealed class Report : Result
{
    private readonly Block[] blocks;

    internal Report(IEnumerable<Block> blocks) => this.blocks = [.. blocks];

    internal override IEnumerable<Block> Describe() => blocks;
}
