namespace Markov.Hosting.Tests;

public sealed class MessageLinesTests
{
    // 49 characters.
    private const string Ten = "word word word word word word word word word word";
    private const string Eight = "word word word word word word word word";

    [Theory]
    [InlineData($"{Ten}. {Ten}.", $"{Ten}.\n{Ten}.")]
    [InlineData($"{Ten} {Ten}", $"{Ten} {Eight}\nword word")]
    [InlineData($"{Ten} `{Ten}` now", $"{Ten}\n`{Ten}` now")]
    [InlineData($"{Ten} Call(\"{Ten}\")", $"{Ten}\nCall(\"{Ten}\")")]
    [InlineData($"`{Ten} {Ten}` now", $"`{Ten} {Ten}`\nnow")]
    public void Wrap_OfLongProse_BreaksWhereItReadsBest(string message, string expected) =>
        Assert.Equal(expected, MessageLines.Wrap(message));

    [Theory]
    [InlineData($"Short. Lines.\n\n    {Ten} {Ten}\n    ^^^\n")]
    [InlineData($"`{Ten} {Ten}")]
    public void Wrap_OfShortLinesOrCode_ChangesNothing(string message) =>
        Assert.Equal(message, MessageLines.Wrap(message));
}
