package org.railbench.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Serves classes and resources from verified entries in memory, ahead of any namesakes on the class path. */
final class LibraryClassLoader extends ClassLoader {
    private final Map<String, byte[]> entries;
    private final Class<?> service;

    private LibraryClassLoader(Map<String, byte[]> entries, Class<?> service) {
        super("library", service.getClassLoader());
        this.entries = entries;
        this.service = service;
    }

    static <T> T loadProvider(Archive library, Class<T> service) throws SigningException {
        ClassLoader loader = new LibraryClassLoader(library.entries(), service);
        try {
            List<ServiceLoader.Provider<T>> providers = ServiceLoader.load(service, loader).stream()
                    .filter(provider -> provider.type().getClassLoader() == loader)
                    .toList();
            if (providers.size() != 1) {
                throw new SigningException("The library " + library.path() + " has "
                        + (providers.isEmpty() ? "no" : "more than one") + " provider of " + service.getSimpleName()
                        + ". Check that it is a station library, or build it again.");
            }
            return providers.get(0).get();
        } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
            throw new SigningException(
                    "The library " + library.path()
                            + " cannot be loaded: its classes are missing, damaged or of another version."
                            + " Build it again with this version of Railbench.",
                    e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = entries.get(name.replace('.', '/') + ".class");
        if (code == null || name.equals(service.getName())) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, code, 0, code.length);
        }
    }

    @Override
    public URL getResource(String name) {
        return entries.containsKey(name) ? urlOf(name) : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (entries.containsKey(name)) {
            return Collections.enumeration(List.of(urlOf(name)));
        }
        return name.startsWith("META-INF/services/") ? Collections.emptyEnumeration() : super.getResources(name);
    }

    private URL urlOf(String name) {
        try {
            return new URL("railbench", "", -1, "/" + name, new MemoryHandler(entries.get(name)));
        } catch (MalformedURLException e) {
            throw new IllegalStateException("A URL with its own handler needs no known protocol", e);
        }
    }

    private static final class MemoryHandler extends URLStreamHandler {
        private final byte[] content;

        MemoryHandler(byte[] content) {
            this.content = content;
        }

        @Override
        protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
                @Override
                public void connect() {
                    connected = true;
                }

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(content.clone());
                }
            };
        }
    }
}
