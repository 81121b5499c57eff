package org.panetherm.dsl;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyURIEncoder;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.DefaultFragmentProvider;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.ParseResultWrapper;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.EcoreGenericsUtil;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.eclipse.xtext.validation.IConcreteSyntaxValidator;
import org.panetherm.dsl.names.GlazLinkingService;
import org.panetherm.dsl.parser.antlr.GlazAntlrTokenFileProvider;
import org.panetherm.dsl.syntax.TolerantParser;
import org.panetherm.dsl.syntax.ValueConverters;

/**
 * A resource whose parser and linker are put together by hand, because starting Guice would be a
 * sixth of a short check. Guice starts when someone asks for more, such as the serializer.
 */
final class QuickResource extends GlazResource {
  private static final UnorderedGroupHelper.Collector GROUPS =
      new UnorderedGroupHelper.Collector(Glaz.GRAMMAR);

  private boolean injected;

  QuickResource() {
    var cache = new OnChangeEvictingCache();
    var encoder = new LazyURIEncoder();
    set(LazyURIEncoder.class, "isUseIndexFragment", encoder, true);
    var linker = new LazyLinker();
    linker.setEncoder(encoder);
    linker.setGrammarAccess(Glaz.GRAMMAR);
    linker.setRegistry(EPackage.Registry.INSTANCE);
    set(LazyLinker.class, "cache", linker, cache);
    set(LazyLinker.class, "ecoreGenericsUtil", linker, new EcoreGenericsUtil());
    setParser(parser());
    setLinker(linker);
    setEncoder(encoder);
    setCache(cache);
    setLinkingService(new GlazLinkingService());
    setFragmentProvider(new DefaultFragmentProvider());
    setLanguageName(Glaz.NAME);
    operationCanceledManager = new OperationCanceledManager();
    set(XtextResource.class, "parseResultWrapper", this, new ParseResultWrapper());
  }

  private static TolerantParser parser() {
    var elements = new DefaultEcoreElementFactory();
    elements.setConverterService(new ValueConverters());
    set(
        DefaultEcoreElementFactory.class,
        "tokenConverter",
        elements,
        new AntlrTokenToStringConverter());
    var tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new GlazAntlrTokenFileProvider());
    var parser =
        new TolerantParser() {
          @Override
          protected NodeModelBuilder createNodeModelBuilder() {
            return new NodeModelBuilder();
          }
        };
    parser.setGrammarAccess(Glaz.GRAMMAR);
    parser.setElementFactory(elements);
    parser.setTokenDefProvider(tokens);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(GROUPS));
    return parser;
  }

  /** For the injected fields that have no setter. */
  private static void set(Class<?> owner, String name, Object target, Object value) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      field.set(target, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Xtext has changed " + owner, e);
    }
  }

  private void injectTheRest() {
    if (!injected) {
      injected = true;
      Glaz.injector().injectMembers(this);
    }
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    injectTheRest();
    super.doSave(out, options);
  }

  @Override
  public ISerializer getSerializer() {
    injectTheRest();
    return super.getSerializer();
  }

  @Override
  public IResourceServiceProvider getResourceServiceProvider() {
    injectTheRest();
    return super.getResourceServiceProvider();
  }

  @Override
  public IConcreteSyntaxValidator getConcreteSyntaxValidator() {
    injectTheRest();
    return super.getConcreteSyntaxValidator();
  }

  @Override
  public List<org.eclipse.emf.common.util.Diagnostic> validateConcreteSyntax() {
    injectTheRest();
    return super.validateConcreteSyntax();
  }

  @Override
  protected void doUnload() {
    injectTheRest();
    super.doUnload();
  }
}
