using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>A call, a <c>new</c> or an indexer, which may be half written.</summary>
internal sealed class CallSite(SemanticModel model, BaseArgumentListSyntax arguments)
{
    /// <summary>What stands before the dot or the square bracket, if anything does.</summary>
    public ExpressionSyntax? Receiver =>
        arguments.Parent switch
        {
            InvocationExpressionSyntax call => Receivers.Of(call.Expression),
            var other => Receivers.Of(other),
        };

    /// <summary>The methods or indexers that could be meant. Those that fit the arguments come first.</summary>
    public IReadOnlyList<ISymbol> Forms()
    {
        var chosen = model.GetSymbolInfo(arguments.Parent!).Symbol;
        var others = Overloads().Where(form => !Symbols.IsHidden(form) && !IsFormOf(chosen, form));
        var fitFirst = others
            .OrderByDescending(TakesTheNames)
            .ThenByDescending(TakesTheTypes)
            .ThenByDescending(NeedsOnlyText);
        return chosen is null ? [.. fitFirst] : [chosen, .. fitFirst];
    }

    /// <summary>The parameter that an argument would be for, in each form that has one.</summary>
    public IEnumerable<IParameterSymbol> ParametersOf(ArgumentSyntax argument) =>
        Forms().Select(form => ParameterOf(argument, form)).OfType<IParameterSymbol>();

    /// <summary>The parameters that the other arguments have not taken, and so can be named in this one.</summary>
    public IEnumerable<IParameterSymbol> FreeFor(ArgumentSyntax argument)
    {
        var others = arguments.Arguments.Where(other => other != argument);
        ArgumentSyntax[] settled = [.. others.Where(other => other.NameColon is not null || IsBefore(other, argument))];
        return Forms().Where(TakesTheirNames).SelectMany(form => Symbols.Parameters(form).Except(Taken(form)));

        bool TakesTheirNames(ISymbol form) =>
            others.All(other => other.NameColon is null || ParameterOf(other, form) is not null);

        IEnumerable<IParameterSymbol> Taken(ISymbol form) =>
            settled.Select(other => ParameterOf(other, form)).OfType<IParameterSymbol>();
    }

    /// <summary>Of the many ways to build a chain, a typed table is the one that the course begins with.</summary>
    public static bool NeedsOnlyText(ISymbol form) =>
        Symbols.Parameters(form).All(given => given.IsOptional || given.Type.SpecialType == SpecialType.System_String);

    private static bool IsBefore(SyntaxNode first, SyntaxNode second) => first.SpanStart < second.SpanStart;

    private static bool IsFormOf(ISymbol? chosen, ISymbol form) =>
        chosen is not null && SymbolEqualityComparer.Default.Equals(Symbols.Declared(chosen), Symbols.Declared(form));

    private IEnumerable<ISymbol> Overloads()
    {
        if (arguments.Parent is InvocationExpressionSyntax call)
        {
            return model.GetTypeInfo(call.Expression).Type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
                ? [invoke]
                : model.GetMemberGroup(call.Expression);
        }

        if (arguments is BracketedArgumentListSyntax)
        {
            var indexed = Receiver is { } receiver ? model.GetTypeInfo(receiver).Type : null;
            return Symbols.Lineage(indexed).SelectMany(type => type.GetMembers(WellKnownMemberNames.Indexer));
        }

        return model.GetMemberGroup(arguments.Parent!);
    }

    private bool TakesTheNames(ISymbol form) =>
        arguments.Arguments.All(argument => argument.NameColon is null || ParameterOf(argument, form) is not null);

    private bool TakesTheTypes(ISymbol form) =>
        arguments.Arguments.Where(argument => !argument.IsMissing).All(argument => Fits(argument, form));

    private bool Fits(ArgumentSyntax argument, ISymbol form) =>
        ParameterOf(argument, form) is { } parameter
        && (parameter.IsParams || model.ClassifyConversion(argument.Expression, parameter.Type).IsImplicit);

    private IParameterSymbol? ParameterOf(ArgumentSyntax argument, ISymbol form)
    {
        var parameters = Symbols.Parameters(form);
        if (argument.NameColon is { } named)
        {
            return parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText);
        }

        var byPosition = parameters.ElementAtOrDefault(arguments.Arguments.IndexOf(argument));
        return byPosition ?? parameters.FirstOrDefault(parameter => parameter.IsParams);
    }
}
